import { Fragment } from 'react';

/** A path that wraps at its slashes. */
export function PathText({ path }: { path: string }) {
  return path.split(/(?<=[/\\])/).map((step, index) => (
    <Fragment key={index}>
      {step}
      <wbr />
    </Fragment>
  ));
}
