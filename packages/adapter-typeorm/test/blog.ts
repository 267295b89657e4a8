import {
  Column,
  type DataSource,
  DeleteDateColumn,
  Entity,
  JoinColumn,
  JoinTable,
  ManyToMany,
  ManyToOne,
  OneToMany,
  OneToOne,
  PrimaryColumn,
  RelationId,
  VirtualColumn,
} from 'typeorm';

export class Place {
  @Column({ type: Number, nullable: true }) floor!: number | null;
}

export class Address {
  @Column({ type: String, nullable: true }) city!: string | null;
  @Column(() => Place) place!: Place;
}

/** A label that is stored with a prefix. */
const prefixed = {
  from: (stored: string | null) => stored?.replace(/^#/, '') ?? 'none',
  to: (label: string | undefined) => (label === undefined || label === 'none' ? null : `#${label}`),
};

@Entity()
export class Writer {
  @PrimaryColumn({ type: Number }) id!: number;
  @Column({ type: String, name: 'full_name' }) name!: string;
  @Column({ type: String, unique: true }) handle!: string;
  @Column({ type: String, select: false }) secret!: string;
  @Column(() => Address) address!: Address;
  @DeleteDateColumn() deletedAt!: Date | null;
  @OneToMany(
    () => Post,
    (post) => post.writer,
  )
  posts!: Post[];
  @OneToMany(
    () => Remark,
    (remark) => remark.by,
  )
  remarks!: Remark[];
  @OneToOne(
    () => Portrait,
    (portrait) => portrait.writer,
  )
  portrait!: Portrait | null;

  get initial() {
    return this.name[0];
  }

  greet(greeting: string) {
    return `${greeting}, ${this.name}`;
  }
}

@Entity()
export class Portrait {
  @PrimaryColumn({ type: Number }) id!: number;
  @Column({ type: String }) url!: string;
  @OneToOne(
    () => Writer,
    (writer) => writer.portrait,
  )
  @JoinColumn()
  writer!: Writer | null;
}

@Entity()
export class Post {
  @PrimaryColumn({ type: Number }) id!: number;
  @Column({ type: String }) title!: string;
  @Column({ type: Number }) views!: number;
  @Column({ type: Boolean }) draft!: boolean;
  @Column({ type: Date, nullable: true }) publishedAt!: Date | null;
  @Column({ type: 'varchar', nullable: true, transformer: prefixed }) label!: string;
  @Column({ type: 'simple-json', nullable: true }) meta!: { words: number } | null;
  @VirtualColumn({ type: Number, query: (alias) => `${alias}.views * 2` }) reach!: number;
  @DeleteDateColumn() deletedAt!: Date | null;
  @ManyToOne(
    () => Writer,
    (writer) => writer.posts,
  )
  writer!: Writer | null;
  @RelationId((post: Post) => post.writer) writerKey!: number | null;
  @OneToMany(
    () => Remark,
    (remark) => remark.post,
  )
  remarks!: Remark[];
  @ManyToMany(
    () => Topic,
    (topic) => topic.posts,
  )
  @JoinTable({
    name: 'filed_under',
    joinColumn: { name: 'entry' },
    inverseJoinColumn: { name: 'heading', referencedColumnName: 'name' },
  })
  topics!: Topic[];
}

@Entity({ orderBy: { name: 'DESC' } })
export class Topic {
  @PrimaryColumn({ type: Number }) id!: number;
  @Column({ type: String, unique: true }) name!: string;
  @ManyToMany(
    () => Post,
    (post) => post.topics,
  )
  posts!: Post[];
}

@Entity()
export class Remark {
  @PrimaryColumn({ type: Number }) id!: number;
  @Column({ type: Number }) score!: number;
  @DeleteDateColumn() deletedAt!: Date | null;
  @ManyToOne(
    () => Post,
    (post) => post.remarks,
    { nullable: false },
  )
  post!: Post;
  @ManyToOne(
    () => Writer,
    (writer) => writer.remarks,
  )
  @JoinColumn({ name: 'by_handle', referencedColumnName: 'handle' })
  by!: Writer | null;
}

export const blog = [Writer, Portrait, Post, Topic, Remark];

export const june = new Date('2024-06-01T12:00:00Z');
export const july = new Date('2024-07-01T12:00:00Z');

/** Writer 4, post 3 and remark 2 are soft-deleted. */
export async function seedBlog({ manager }: DataSource) {
  const address = (city: string | null, floor: number | null) => ({ city, place: { floor } });
  await manager.insert(Writer, [
    { id: 1, name: 'Ada', handle: 'ada', secret: 'a', address: address('London', 2) },
    { id: 2, name: 'Bo', handle: 'bo', secret: 'b', address: address(null, null) },
    { id: 3, name: 'Cy', handle: 'cy', secret: 'c', address: address('Oslo', 0) },
    { id: 4, name: 'Di', handle: 'di', secret: 'd', address: address('Rome', 1), deletedAt: june },
  ]);
  await manager.insert(Portrait, { id: 1, url: 'bo.png', writer: { id: 2 } });
  await manager.insert(Topic, [
    { id: 1, name: 'maths' },
    { id: 2, name: 'art' },
    { id: 3, name: 'zoology' },
  ]);
  await manager.insert(Post, [
    {
      id: 1,
      title: 'Engines',
      views: 10,
      draft: false,
      writer: { id: 1 },
      publishedAt: june,
      label: 'top',
      meta: { words: 7 },
    },
    { id: 2, title: 'Notes', views: 30, draft: true, writer: { id: 1 } },
    { id: 3, title: 'Spam', views: 99, draft: false, writer: { id: 1 }, deletedAt: june },
    { id: 4, title: 'Birds', views: 20, draft: false, writer: { id: 2 }, publishedAt: july, label: 'new' },
    { id: 5, title: 'Orphan', views: 5, draft: false, writer: { id: 4 } },
    { id: 6, title: 'Unsigned', views: 5, draft: true },
  ]);
  await manager.insert(Remark, [
    { id: 1, score: 1, post: { id: 1 }, by: { handle: 'bo' } },
    { id: 2, score: 50, post: { id: 2 }, by: { handle: 'bo' }, deletedAt: june },
    { id: 3, score: 3, post: { id: 1 }, by: { handle: 'di' } },
    { id: 4, score: 70, post: { id: 3 }, by: { handle: 'cy' } },
    { id: 5, score: 5, post: { id: 4 }, by: { handle: 'ada' } },
  ]);
  const junction = manager.connection.getMetadata(Post).manyToManyRelations[0].junctionEntityMetadata.tablePath;
  const quoted = junction.split('.').map((name) => manager.connection.driver.escape(name));
  await manager.query(
    `insert into ${quoted.join('.')} (entry, heading) values (1, 'maths'), (1, 'art'), (3, 'art'), (4, 'art'), (4, 'zoology')`,
  );
}
