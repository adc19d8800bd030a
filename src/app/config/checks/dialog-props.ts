import type { ConfigRequest } from '../../../core/config-view/request.ts';
import type { Expectation } from '../../../core/config/typed/model.ts';

export interface ExpectationsDialogProps {
  request: ConfigRequest;
  expectations: Expectation[];
  onClose: () => void;
}
