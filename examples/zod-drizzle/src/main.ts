import { randomUUID } from "node:crypto";
import { createLogger } from "@tostringer/runtime/pino";
import { eq } from "drizzle-orm";
import Fastify from "fastify";
import { z } from "zod";
import { db, users } from "./db.js";
import { env } from "./env.js";

const SignUp = z.object({ name: z.string(), email: z.email() });

// `email` is marked once, in the table. This logger masks it in every record, whatever the object's type.
const app = Fastify({ loggerInstance: createLogger({ level: env.LOG_LEVEL }) });

app.post("/users", async (request, reply) => {
  request.log.info({ body: request.body }, "signing up");
  const { data: form, error } = SignUp.safeParse(request.body);
  if (!form) return reply.code(400).send({ error: z.prettifyError(error) });
  const [user] = await db
    .insert(users)
    .values({ ...form, recoveryCode: randomUUID() })
    .returning();
  request.log.info({ user }, "signed up");
  request.log.info(`sending a welcome to ${form.email}`);
  // Only logs are masked. The reply has the real values.
  return reply.code(201).send(user);
});

app.get<{ Params: { id: string } }>("/users/:id", async (request, reply) => {
  const id = Number.parseInt(request.params.id) || 0;
  const [contact] = await db.select({ name: users.name, email: users.email }).from(users).where(eq(users.id, id));
  request.log.info({ contact }, "looked up");
  return contact ?? reply.code(404).send({ error: "There is no such user." });
});

const url = await app.listen({ port: env.PORT, host: "127.0.0.1" });
const body = JSON.stringify({ name: "Ann", email: "annika@example.test" });
app.log.info({ env, url }, "ready");
console.error(`Try: curl ${url}/users -H 'content-type: application/json' -d '${body}'`);
