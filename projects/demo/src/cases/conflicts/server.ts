import { fromJson, toJson } from 'ngx-model-forms/model';
import { Talk, Workshop } from './model';

interface Answer {
  readonly status: number;
  readonly body: object;
}

/** Holds one workshop, and refuses a save that was not made on its latest version. */
export class WorkshopServer {
  private lastId = 2;
  private stored = fromJson(Workshop, {
    version: 1,
    title: 'Accessible forms',
    room: 'Room 2',
    day: '2027-03-04',
    talks: [
      { id: 1, topic: 'Labels', minutes: 30 },
      { id: 2, topic: 'Errors', minutes: 45 },
    ],
  });

  answer(method: string, body: unknown): Answer {
    if (method === 'POST') this.editAsColleague();
    if (method === 'PUT') {
      const sent = fromJson(Workshop, body);
      if (sent.version !== this.stored.version)
        return { status: 409, body: toJson(this.stored) };
      this.store(sent);
    }
    return { status: 200, body: toJson(this.stored) };
  }

  private store(workshop: Workshop): void {
    for (const talk of workshop.talks)
      talk.id ||= ++this.lastId;
    workshop.version++;
    this.stored = workshop;
  }

  private editAsColleague(): void {
    const { stored } = this;
    stored.room = `Hall ${stored.version}`;
    stored.talks.unshift(
      fromJson(Talk, {
        topic: `Welcome ${stored.version}`,
        minutes: 10,
      }),
    );
    this.store(stored);
  }
}
