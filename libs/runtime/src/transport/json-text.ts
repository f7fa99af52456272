/** A request that has been written as JSON already, and is sent as it is. */
export class JsonText<Value = unknown> {
  constructor(readonly text: string) {}

  parse(): Value {
    return JSON.parse(this.text) as Value;
  }
}
