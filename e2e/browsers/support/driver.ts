/** A device and what it does, in the form that WebDriver and WebDriver BiDi share. */
export interface InputSource {
  type: 'key' | 'pointer' | 'wheel';
  id: string;
  actions: object[];
}

/** What the flows need of a browser. */
export interface Driver {
  navigate(url: string): Promise<void>;
  /** Evaluates an expression in the page. It must give a string, or a promise of one. */
  evaluate(expression: string): Promise<string>;
  perform(sources: InputSource[]): Promise<void>;
  resize(width: number, height: number): Promise<void>;
  deleteCookies(): Promise<void>;
  /** A PNG of the window, in Base64. */
  screenshot(): Promise<string>;
}
