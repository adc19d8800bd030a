// WebKit runs a worker's entry a second time if another chunk imports it. So the entry holds nothing to import.
import './main.ts';
