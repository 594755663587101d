/** The draws that Commons Math makes from any source of 32 random bits. */
export abstract class CommonsRandom {
  private spareGaussian: number | undefined;

  protected abstract nextInt(): number;

  nextDouble(): number {
    return ((this.nextInt() >>> 6) * 2 ** 26 + (this.nextInt() >>> 6)) / 2 ** 52;
  }

  /** A standard normal draw by Box and Muller's method, which makes them in pairs. */
  nextGaussian(): number {
    const spare = this.spareGaussian;
    this.spareGaussian = undefined;
    if (spare !== undefined) return spare;
    const angle = 2 * Math.PI * this.nextDouble();
    const radius = Math.sqrt(-2 * Math.log(this.nextDouble()));
    this.spareGaussian = radius * Math.sin(angle);
    return radius * Math.cos(angle);
  }
}
