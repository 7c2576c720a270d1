import { randomUUID } from "node:crypto";
import { eq } from "drizzle-orm";
import Fastify from "fastify";
import pino from "pino";
import { z } from "zod";
import { db, users } from "./db.js";
import { env } from "./env.js";

const SignUp = z.object({
  name: z.string(),
  /** @OutputMask("L1*@") */
  email: z.email(),
});

// This is an ordinary pino logger. The compiler masks each call that is given a marked type.
const app = Fastify({ loggerInstance: pino({ level: env.LOG_LEVEL }) });

app.post("/users", async (request, reply) => {
  const { data: form, error } = SignUp.safeParse(request.body);
  if (!form) return reply.code(400).send({ error: z.prettifyError(error) });
  request.log.info({ form }, "signing up");
  const [user] = await db
    .insert(users)
    .values({ ...form, recoveryCode: randomUUID() })
    .returning();
  request.log.info({ user }, "signed up");
  // Only logs are masked. The reply has the real values.
  return reply.code(201).send(user);
});

app.get<{ Params: { id: string } }>("/users/:id", async (request, reply) => {
  const id = Number.parseInt(request.params.id) || 0;
  const [contact] = await db.select({ name: users.name, mail: users.email }).from(users).where(eq(users.id, id));
  request.log.info({ contact }, "looked up");
  return contact ?? reply.code(404).send({ error: "There is no such user." });
});

const url = await app.listen({ port: env.PORT, host: "127.0.0.1" });
const body = JSON.stringify({ name: "Ann", email: "annika@example.test" });
app.log.info({ env, url }, "ready");
console.error(`Try: curl ${url}/users -H 'content-type: application/json' -d '${body}'`);
