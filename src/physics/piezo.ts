/** An asymmetric Bouc-Wen model: x = d U − h, with ḣ = A U̇ − B |U̇| h − Γ U̇ |h| + δ U sgn U̇. */
export interface BoucWen {
  /** d, the displacement for each volt. */
  gain: number;
  A: number;
  B: number;
  gamma: number;
  delta: number;
}

/** A piezo stack, which remembers the voltages that it has been through. */
export class Piezo {
  /** h */
  lag = 0;
  private voltage = 0;

  constructor(private readonly law: BoucWen) {}

  /** Its displacement without a load, once the voltage has gone a little way to this one. */
  apply(voltage: number, seconds: number): number {
    const { gain, A, B, gamma, delta } = this.law;
    const rise = voltage - this.voltage;
    const creep = delta * voltage * Math.sign(rise) * seconds;
    this.lag +=
      A * rise - B * Math.abs(rise) * this.lag - gamma * rise * Math.abs(this.lag) + creep;
    this.voltage = voltage;
    return gain * voltage - this.lag;
  }

  /** The inverse multiplicative scheme, U = (x + h(U)) / d, with the h of one step ago. */
  compensate(displacement: number, seconds: number): number {
    this.apply((displacement + this.lag) / this.law.gain, seconds);
    return this.voltage;
  }
}
