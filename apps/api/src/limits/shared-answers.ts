import { BadRequestException } from '@nestjs/common';

const MAX_KEPT = 200;

/** Works out a costly answer once, however many ask, and keeps those last asked for. A failure is not kept. */
export class SharedAnswers<Answer> {
  private readonly kept = new Map<string, Promise<Answer>>();
  private readonly askers: string[] = [];

  constructor(
    private readonly maxUnderWayEach: number,
    private readonly tooMany: string,
  ) {}

  async answer(key: string, personId: string, work: () => Promise<Answer>): Promise<Answer> {
    const answer = this.kept.get(key) ?? this.start(key, personId, work);
    this.kept.delete(key);
    this.kept.set(key, answer);
    const [oldest] = this.kept.keys();
    if (oldest !== undefined && this.kept.size > MAX_KEPT) this.kept.delete(oldest);
    return answer;
  }

  private start(key: string, personId: string, work: () => Promise<Answer>): Promise<Answer> {
    if (this.askers.filter((id) => id === personId).length >= this.maxUnderWayEach) {
      throw new BadRequestException(this.tooMany);
    }
    const answer = work().finally(() => this.askers.splice(this.askers.indexOf(personId), 1));
    this.askers.push(personId);
    answer.catch(() => this.kept.delete(key));
    return answer;
  }
}
