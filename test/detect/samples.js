/** Samples for each entry of the tables of shapes, under the entry's name. */
import { BASE64URL, CAPITALS, DIGITS, generator, HEX } from "./generate.js";

const base64url = (value) => Buffer.from(JSON.stringify(value)).toString("base64url");

/** Each sample is the part that stays and the part that is hidden. */
export function tokenSamples(seed) {
  const { text, uuid } = generator(seed);
  const urlSafe = (length) => text(length, BASE64URL);
  const jwt = () => `${base64url({ alg: "HS256" })}.${base64url({ sub: uuid() })}.${urlSafe(43)}`;
  const each = (prefixes, rest) => prefixes.split(" ").map((prefix) => [prefix, rest()]);
  return {
    GitHub: [...each("ghp_ gho_ ghu_ ghr_", () => text(36)), ["github_pat_", `${text(22)}_${text(59)}`]],
    "GitHub App installation": [
      ["ghs_", text(36)],
      ["ghs_", `${text(7, DIGITS)}_${jwt()}`],
    ],
    GitLab: [
      ...each("glpat- gloas- gldt- glrt- glrtr- glcbt- glptt- glft- glwt- glimt- glagent- glsoat- glffct-", () =>
        urlSafe(20),
      ),
      ["glpat-", `${urlSafe(27)}.01.${text(9)}`],
    ],
    "GitLab runner": [["GR1348941", urlSafe(20)]],
    "npm and RubyGems": [
      ["npm_", text(36)],
      ["rubygems_", text(48, HEX)],
    ],
    PyPI: [["pypi-", `AgE${urlSafe(150)}`]],
    "Docker Hub": each("dckr_pat_ dckr_oat_", () => urlSafe(27)),
    Stripe: each("sk_live_ sk_prod_ sk_test_ rk_live_ rk_test_ sk_org_ sk_org_live_ whsec_", () => text(32)),
    Square: each("sq0atp- sq0csp-", () => urlSafe(22)),
    Shopify: each("shpat_ shpca_ shppa_ shpss_", () => text(32, HEX)),
    Slack: each("xoxb- xoxp- xoxe- xoxe.xoxp- xapp- xwfp-", () => `1-${text(12, DIGITS)}-${text(24)}`),
    Telegram: [[`${text(10, DIGITS)}:AA`, urlSafe(33)]],
    SendGrid: [["SG.", `${urlSafe(22)}.${urlSafe(43)}`]],
    Brevo: each("xkeysib- xsmtpsib-", () => `${text(64, HEX)}-${text(16)}`),
    Resend: [["re_", `${text(8)}_${text(24)}`]],
    Twilio: [["SK", text(32, HEX)]],
    AWS: each("AKIA ASIA ABIA ACCA A3TX", () => text(16, CAPITALS)),
    "Amazon Bedrock": [
      ["ABSK", btoa(`BedrockAPIKey-${text(80)}`)],
      ["bedrock-api-key-", btoa(`bedrock.amazonaws.com/?${text(200)}`)],
    ],
    Azure: [["", `${text(52)}JQQJ99${text(26)}`]],
    Google: [
      ["AIza", urlSafe(35)],
      ["AQ.", `Ab8${urlSafe(47)}`],
      ["GOCSPX-", urlSafe(28)],
      ["ya29.", urlSafe(120)],
      ["ya29.", `c.${urlSafe(120)}`],
    ],
    DigitalOcean: each("dop_v1_ doo_v1_ dor_v1_", () => text(64, HEX)),
    Cloudflare: each("cfk_ cfut_ cfat_ cfast_", () => text(40) + text(8, HEX)),
    "Vercel and Netlify": each("vcp_ vci_ vca_ vcr_ vck_ nfp_ nfc_ nfo_ nfu_ nfb_", () => text(36)),
    "Fly.io": each("fm1a_ fm1r_ fm2_", () => btoa(text(100))),
    Tailscale: each("tskey-api- tskey-auth- tskey-client-", () => `${text(12)}-${text(32)}`),
    "Terraform and Pulumi": [
      ["atlasv1.", text(67)],
      ["pul-", text(40, HEX)],
    ],
    CircleCI: each("CCIPAT_ CCIPRJ_", () => `${text(22)}_${text(40, HEX)}`),
    "1Password": [["ops_", base64url({ email: text(200) })]],
    "HashiCorp Vault": each("hvs. hvb. hvr.", () => urlSafe(24)),
    Doppler: [
      ...each("dp.ct. dp.pt. dp.st. dp.sa. dp.said. dp.scim. dp.audit.", () => text(43)),
      ["dp.st.", `dev.${text(43)}`],
    ],
    Databricks: [["dapi", text(32, HEX)]],
    Supabase: [
      ["sbp_", text(40, HEX)],
      ["sb_secret_", `${text(22)}_${text(8)}`],
    ],
    PlanetScale: each("pscale_tkn_ pscale_pw_ pscale_oauth_", () => urlSafe(43)),
    Grafana: [
      ["glsa_", `${text(32)}_${text(8, HEX)}`],
      ["glc_", `${text(90)}==`],
    ],
    Sentry: [
      ["sntryu_", text(64, HEX)],
      ["sntrys_", `${text(90)}==_${text(43)}`],
    ],
    "New Relic": each("NRAK- NRII-", () => text(27, CAPITALS)),
    Atlassian: each("ATATT ATCTT", () => `${urlSafe(178)}=${text(8)}`),
    "Linear and Notion": [
      ["lin_api_", text(40)],
      ["ntn_", text(46)],
    ],
    "Figma, Postman, Heroku and Fly.io OAuth": [
      ["figd_", urlSafe(40)],
      ["PMAK-", `${text(24, HEX)}-${text(34, HEX)}`],
      ["HRKU-", urlSafe(60)],
      ["HRKU-", uuid()],
      ["fo1_", urlSafe(43)],
    ],
    "Airtable and HubSpot": [
      ["pat", `${text(14)}.${text(64, HEX)}`],
      ["pat", `-na1-${uuid()}`],
    ],
    "OpenAI and Anthropic": [
      ...each("sk-proj- sk-svcacct- sk-admin-", () => urlSafe(156)),
      ["sk-ant-", `api03-${urlSafe(95)}`],
    ],
    "older OpenAI, DeepSeek and OpenRouter": [
      ["sk-", text(48)],
      ["sk-", text(32, HEX)],
      ["sk-or-v1-", text(64, HEX)],
    ],
    "Hugging Face, Groq, Replicate, xAI and Perplexity": each("hf_ gsk_ r8_ xai- pplx-", () => text(37)),
    "ElevenLabs, Cerebras, Jina and Hugging Face organisations": each("sk_ csk- jina_ api_org_", () => text(48, HEX)),
    "NVIDIA, Together and Tavily": each("nvapi- tgp_v1_ tvly-", () => urlSafe(43)),
    "LangSmith and Pinecone": each("lsv2_pt_ lsv2_sk_ pcsk_", () => `${text(32, HEX)}_${text(10, HEX)}`),
    "Artifactory and Clojars": each("AKCp cmVmd CLOJARS_", () => text(60)),
    "Adobe, Infracost, Prefect and ReadMe": each("p8e- ico- pnu_ rdme_", () => text(36)),
    "EasyPost, Duffel, Shippo and Flutterwave": each("EZAK EZTK duffel_live_ shippo_test_ FLWSECK- FLWSECK_TEST-", () =>
      text(43),
    ),
    "OpenShift, Frame.io, Scalingo, 42 and Sourcegraph": each("sha256~ fio-u- tk-us- s-s4t2ud- sgp_", () =>
      urlSafe(43),
    ),
    "Dynatrace and Harness": [
      ["dt0c01.", `${text(24, CAPITALS)}.${text(64, CAPITALS)}`],
      ...each("pat. sat.", () => `${urlSafe(22)}.${text(24)}.${text(20)}`),
    ],
    "Alibaba and SettleMint": [["LTAI", text(20)], ...each("sm_aat_ sm_pat_ sm_sat_", () => text(16))],
    "Octopus and 1Password's secret key": [
      ["API-", text(26, CAPITALS)],
      ["A3-", [6, 6, 5, 5, 5, 5].map((length) => text(length, CAPITALS)).join("-")],
    ],
    Authress: ["sc", "ext", "scauth", "authress"].map((kind) => [
      `${kind}_${text(12)}.${text(4)}.acc-${text(14)}.`,
      urlSafe(64),
    ]),
    ClickHouse: [["4b1d", text(38)]],
    MaxMind: [["", `${text(6)}_${text(29)}_mmk`]],
    "Facebook and Square": [
      ["EAA", `M${text(150)}`],
      ["EAA", `A${urlSafe(60)}`],
    ],
    "Cloudflare's origin CA": [["v1.0-", `${text(24, HEX)}-${text(146, HEX)}`]],
    "older Grafana, and a JSON Web Token in Base64": each("eyJrIjoi ZXlKaGJH", () => text(90)),
    age: [["AGE-SECRET-KEY-", `1${text(58, CAPITALS)}`]],
    "JSON Web Token": [["eyJ", jwt().slice(3)]],
    "key in the path of an RPC provider": each(
      "mainnet.infura.io/v3/ eth-mainnet.g.alchemy.com/v2/ a-b.quiknode.pro/ rpc.ankr.com/eth/",
      () => text(32),
    ),
    "token in the path of a link": [
      ...each(
        "/auth/reset-password/ /password_reset/MTI/ /invitations/ /verify-email/ /users/confirm/ /magic-link/",
        () => text(24),
      ),
      ["/invite/", uuid()],
    ],
  };
}

const { text, uuid } = generator(1);
const pem = (kind) => `-----BEGIN ${kind}-----«\n${text(64)}\n${text(20)}=\n»-----END ${kind}-----`;

/** What stands between « and » is hidden. */
export const PHRASE_SAMPLES = {
  "PEM or PGP private key": ["RSA PRIVATE KEY", "PRIVATE KEY", "PGP PRIVATE KEY BLOCK"].map(pem),
  "Slack webhook": [
    `https://hooks.slack.com/services/T${text(8, CAPITALS)}/B${text(8, CAPITALS)}/«${text(24)}»`,
    `https://hooks.slack.com/triggers/T${text(8, CAPITALS)}/${text(13, DIGITS)}/«${text(32, HEX)}»`,
  ],
  "Discord webhook": [`https://discord.com/api/webhooks/${text(18, DIGITS)}/«${text(68, BASE64URL)}»?wait=true`],
  "Telegram bot": [`https://api.telegram.org/bot${text(9, DIGITS)}:«${text(35, BASE64URL)}»/sendMessage`],
  "Teams, Webex, Zapier or Lark webhook": [
    `https://acme.webhook.office.com/webhookb2/${uuid()}/IncomingWebhook/«${text(32, HEX)}/${uuid()}»`,
    `https://webexapis.com/v1/webhooks/incoming/«${text(80)}»`,
    `https://hooks.zapier.com/hooks/catch/«${text(7, DIGITS)}/${text(7)}/»`,
    `https://open.larksuite.com/open-apis/bot/v2/hook/«${uuid()}»`,
  ],
  "Mattermost or Rocket.Chat webhook": [
    `https://chat.test/hooks/«${text(25).toLowerCase()}7»`,
    `https://chat.test/hooks/«${text(24, HEX)}/${text(48)}»`,
  ],
  "WeCom webhook": [`https://qyapi.weixin.qq.com/cgi-bin/webhook/send?key=«${uuid()}»`],
  "client secret of Microsoft Entra": [`sent «${text(3)}8Q~${text(12)}.${text(9)}~${text(11)}» twice`],
  "SQL: IDENTIFIED BY 'x'": [
    "CREATE USER a IDENTIFIED BY '«P''W»'",
    "ALTER USER 'a'@'%' IDENTIFIED WITH caching_sha2_password BY '«PW»';",
    "CREATE USER a IDENTIFIED VIA ed25519 USING '«PW»'",
    'create user a identified by "«PW»" default tablespace t',
  ],
  "Oracle: IDENTIFIED BY x": ["CREATE USER a IDENTIFIED BY «PW» QUOTA 1M ON t"],
  "SQL: the old password after REPLACE": ["ALTER USER a IDENTIFIED BY '«PW»' REPLACE '«PW»'"],
  "SQL: PASSWORD 'x'": [
    "CREATE ROLE a WITH LOGIN ENCRYPTED PASSWORD '«PW»' VALID UNTIL 'infinity'",
    "SET PASSWORD FOR 'a'@'h' = '«PW»'",
    "ALTER ROLE a PASSWORD E'«P\\'W»'",
  ],
  "DuckDB: (SECRET 'x')": ["CREATE SECRET s (TYPE s3, KEY_ID 'id', SECRET '«PW»')"],
  "SQL*Plus: user/x": ["sqlplus -S scott/«PW@orcl» @run.sql"],
  "Oracle's JDBC URL": ["jdbc:oracle:thin:scott/«P@W»@db:1521:shop"],
  "Go's MySQL DSN": ["app:«P:W»@tcp(db:3306)/shop"],
  netrc: ["machine h.test login ann password «PW»", "machine h.test\n  login ann\n  password «PW»\n"],
  "redis.conf": ["port 6379\nrequirepass «PW»\n", "masterauth «PW»", "sentinel auth-pass main «PW»"],
  "Redis: ACL SETUSER a >x": ["ACL SETUSER ann on >«PW» >«PW» +get"],
  "the old value of a change": [
    'password changed from "«a b»" to "«c d»"',
    "API key was rotated from «a» to «b» today",
  ],
  "the new value of a change": ["token updated from '«old»' to '«new»' by ann"],
  "letters and digits in a sentence": [
    "API key is «x7Kq9Zr2»",
    "Invalid API key «x7Kq9Zr2», try again",
    "Your password is «P@ssw0rd!».",
    "password set to «x7Kq9Zr2»",
    "Map(user -> ann, token -> «x7Kq9Zr2»)",
    "API_KEY\t«x7Kq9Zr2»",
    "| api key | «x7Kq9Zr2» |",
    'token "«eD7LcTlacjI=»" was refused',
  ],
};

export const PAIR_SAMPLES = {
  'XML: <add key="name" value="x"/>': [
    '<add key="Smtp:Pass" value="«P W»"/><add key="Port" value="25"/>',
    "<input name='pwd' type='hidden' value='«PW»'>",
  ],
  "XML, with the value first": [
    '<input value="«P W»" name="password"/><input value="ann" name="user"/>',
    "<input value='«PW»' type='hidden' name='token'>",
  ],
  "YAML, or an object as Node prints it": [
    "- name: DB_PASS\n  value: «PW»\n- name: DB_HOST\n  value: db",
    "{ key: 'salt', value: '«PW»' }",
  ],
  "JSON, with the value first": ['[{"value":"«P\\"W»","name":"DB_PASS"},{"value":"db","name":"DB_HOST"}]'],
  "a tuple of two, or a call with two strings": ['[["pwd","«PW»"],["page","2"]]', "define('AUTH_SALT', '«PW»');"],
  "config set name x": [
    "npm config set //r.test/:_auth «PW»",
    "aws configure set aws_secret_access_key «PW» --profile a",
    "CONFIG SET masterauth «PW»",
    "setx DB_PASS «PW»",
    "FROM node\nENV DB_PASS «PW»\nENV PORT 80",
  ],
};

export const OPTION_SAMPLES = {
  "curl -u user:x": [
    "curl -u ann:«PW» https://h.test",
    "curl -sSu ann:«PW» h",
    "curl --user=ann:«PW» h",
    "curl -u '«ann:P W»' h",
  ],
  "-p x": ["mysql -u root -p«hunter2» shop", "docker login -u ann -p «PW» r.test", "sshpass -p '«P W»' ssh h"],
  "-P x": ["sqlcmd -S h -P «PW» -Q q", "unzip -P «PW» a.zip"],
  "redis-cli -a x": ["redis-cli -h h -a «PW» ping"],
  "ldapsearch -w x": ["ldapsearch -x -w «PW» uid"],
  "Redis's arguments, turned to text: AUTH,x": ["AUTH,«hunter2»", "sending AUTH,«ann,hunter2» now"],
};

export const LOGIN_SAMPLES = {
  "Redis, SMTP or IMAP: AUTH x": [
    "AUTH «hunter2»",
    "auth-pass «PW»",
    "SENTINEL SET main auth-pass «PW»",
    "AUTH «ann» «hunter2»",
    "AUTH default «swordfish»",
    "sent AUTH «hunter2» to the server",
    "HELLO 3 AUTH «ann» «hunter2»",
    '1.5 [0 lua] "AUTH" "«P W»"',
    "C: AUTH PLAIN «AGFubgBQVw==»\r\nS: 235 ok",
    "AUTH XOAUTH2 «dXNlcj1hbm4=»",
    "a1 AUTHENTICATE PLAIN «AGFubgBQVw==»",
  ],
  "the same in lower case": [
    "auth «hunter2»",
    "redis-cli -h db auth «swordfish»",
    "db:6379> auth «swordfish»",
    "auth plain «AGFubgBQVw==»",
  ],
  "Redis's wire format": [
    "*2\r\n$4\r\nAUTH\r\n$7\r\n«hunter2»\r\n",
    "*3\r\n$4\r\nauth\r\n$3\r\nann\r\n$7\r\n«hunter2»\r\n",
  ],
  "SMTP: the answer to a challenge": ["S: 334 UGFzc3dvcmQ6\r\nC: «aHVudGVyMg==»\r\nS: 235 ok"],
  "POP3 or FTP: PASS x": ["USER ann\r\nPASS «hunter2»\r\nLIST", "> PASS «swordfish»"],
  "IMAP or POP3: LOGIN user x": [
    "a001 LOGIN ann «hunter2»",
    'C: A1 LOGIN "ann" "«P W»"',
    "APOP ann «c4c9334b»",
    "a1 LOGIN user «swordfish»",
    "LOGIN ann «swordfish»",
    "LOGIN user «hunter2»",
  ],
};

export const unmark = (sample) => sample.replace(/[«»]/g, "");
export const masked = (sample) => sample.replace(/«[^»]*»/g, "***");

export const QUOTED_SAMPLES = {
  Drizzle: [
    "Failed query: select $1, $2\nparams: «PW,7»",
    "Query: select $1 -- params: «[4821]»",
    "Failed query: select $1, $2\nparams: «Error: no\n    at a (a.js:1:2)\n    at b.js:3:4,PW»\n    at run (main.js:1:2)",
  ],
  "PostgreSQL: a key": ["Key (email)=(«PW») already exists."],
  "PostgreSQL: an exclusion": ["Key (room)=(«PW») conflicts with existing key (room)=(«PW»)."],
  "PostgreSQL or SQLite: bad syntax": [
    `near "'«PW»'": syntax error`,
    `unterminated quoted string at or near "«'PW»"`,
    'syntax error at or near "«$a$PW$a$»"',
  ],
  "PostgreSQL: a row": ["Failing row contains («7, PW»)."],
  "PostgreSQL: bad input": [
    'invalid input syntax for type uuid: "«PW»"',
    'value "«4821»" is out of range',
    'date/time field value out of range: "«PW»"',
    'malformed array literal: "«PW»"',
  ],
  "PostgreSQL: a search, a network or a time zone": [
    'syntax error in tsquery: "«PW x»"',
    'syntax error in tsvector: "«PW»"',
    'invalid cidr value: "«PW/8»"',
    'time zone "«PW»" not recognized',
  ],
  "PostgreSQL: the context": ["unnamed portal parameter $1 = '«PW»'", "JSON data, line 1: «PW»"],
  MySQL: ["Duplicate entry '«PW»' for key 'code'", "Incorrect integer value: '«PW»' for column 'a'"],
  "MySQL or SQLite: bad syntax": [
    "You have an error in your SQL syntax; check the manual for the right syntax to use near '«VALUS ('PW')»' at line 1",
    "bad JSON path: '«PW»'",
  ],
  "SQL Server": ["The duplicate key value is («PW»)."],
  "MySQL or SQL Server: a conversion": [
    "Truncated incorrect DOUBLE value: '«PW»'",
    "Conversion failed when converting the nvarchar value '«PW»' to data type int.",
    "in table 'a', column 'b'. Truncated value: '«PW»'.",
  ],
  MongoDB: ['index: code_1 dup key: { «code: "PW"» }'],
  "Joi, Mongoose, a GraphQL enum or a header in Node": [
    '"a" with value "«PW»" fails to match. "b" with value "«PW»" fails to match',
    'Cast to Number failed for value "«PW»" (type string) at path "a"',
  ],
  "Joi's annotated object": ['{\n  "hook" [1]: "«PW»",\n  "n" [2, 3]: «4821»\n}\n\n[1] "hook" is too short'],
  "the AI SDK": ['Type validation failed: Value: «[{"content":"PW"}].»\nError message: no'],
  "Mongoose's validators, or yup": [
    "Path `hook` (`«PW»`) is shorter than the minimum allowed length (8).",
    "Path `hook` (`«PW»`, length 2) is shorter",
    "role: `«PW»` is not a valid enum value for path `role`.",
    "Validator failed for path `hook` with value `«PW»`",
    "a must be a `number` type, but the final value was: `«NaN»` (cast from the value `«PW»`).",
  ],
  GraphQL: [
    'Variable "$input" got invalid value "«PW»" at "input.password"; Int cannot represent non-integer value: "«PW»"',
    'Expected value of type "Role", found «PW».',
  ],
  "a GraphQL client": ['no: {"request":{"query":"{a}","variables":«{"a":{"b":"PW"}}»}}'],
  "Node, superstruct, valibot or zod": [
    'Expected a number, but received: "«PW»"',
    "Invalid enum value. Expected 'a' | 'b', received '«PW»'",
    "must be a string. Received type number («4821»)",
  ],
  BigInt: ["Cannot convert «PW» to a BigInt"],
  "fetch or JSON.parse": [
    'Headers.append: "«PW\nx»" is an invalid header value.',
    `Unexpected token 'P', "«PW»" is not valid JSON`,
  ],
  "YAML: an excerpt": ["bad at line 2, column 7:\n\n«hook: PW: x\n      ^\n»", "bad (1:7)\n\n« 1 | hook: @PW\n----^»"],
  "YAML: a value that starts with a sign": [
    "Unresolved tag: «!PW» at line 1, column 7:\n\n«hook: !PW»",
    "Block scalar header includes extra characters: «|PW» at line 1, column 7:\n\n«hook: |PW»",
    'unidentified alias "«PW»" (1:8)',
    "unknown tag «!<!PW>» (1:7)",
  ],
};
