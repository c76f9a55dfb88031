// Touches carry their own times, so that a slow machine cannot turn a swipe into a rest.
export class Finger {
  static async on(page) {
    return Object.assign(new Finger(), { cdp: await page.context().newCDPSession(page), seconds: 0 });
  }
  send(type, touchPoints) {
    this.seconds += 0.01;
    return this.cdp.send("Input.dispatchTouchEvent", { type, touchPoints, timestamp: this.seconds });
  }
  rest() {
    this.seconds += 0.4;
  }
  async press(at) {
    this.at = at;
    this.seconds = Math.max(this.seconds, Date.now() / 1000);
    await this.send("touchStart", [at]);
  }
  async move(to) {
    const from = this.at;
    this.at = to;
    for (const part of [0.25, 0.5, 0.75, 1]) {
      await this.send("touchMove", [{ x: from.x + (to.x - from.x) * part, y: from.y + (to.y - from.y) * part }]);
    }
  }
  lift() {
    return this.send("touchEnd", []);
  }
}
