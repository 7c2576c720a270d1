/** Secrets inside strings, and text that only looks as if it held one. What stands between « and » is hidden. */
import { execFileSync } from "node:child_process";
import { maskConnectionString, maskText, maskUrl, redact, stringify } from "@tostringer/runtime";
import { describe, expect, test } from "vitest";
import { masked, unmark } from "./samples.js";

const HIDDEN = [
  "Bearer «PW»",
  "Authorization: «Basic PW»",
  "Proxy-Authorization: «Digest username=ann, response=PW»",
  "Authorization: «Token PW»",
  "Authorization: «Bot hunter»",
  "x-functions-key: «PW»",
  "X-Api-Key: «PW»",
  "x-api-key:«PW»",
  "GET / HTTP/1.1\r\nCookie: «sid=PW; theme=dark»\r\nHost: h.test",
  "retrying with Basic «YW5uOlBXUFc=» now",
  '{"db":{"password":"«PW»"}}',
  '{"db": {"host": "h", "password": "«P\\"W»", "port": 1}}',
  '[{"name":"API_KEY","value":"«PW»"}]',
  "{ user: 'ann', password: '«PW»' }",
  "db:\n  password: «PW»\n  port: 1",
  "db:\n  password: «|-\n    PW\n\n    PW»\n  port: 1",
  "tool /password:«PW» /quiet",
  "https://h.test/cart;jsessionid=«PW»",
  "tool --password «PW»",
  "tool --api-key=«PW» --verbose",
  "tool --token '«P W»' --verbose",
  "[ 'tool', '--password', '«PW»' ]",
  "env PGPASSWORD=«PW» psql -h h",
  "CREATE LOGIN a WITH PASSWORD = «'PW'»",
  "https://h.test/login?next=https%3A%2F%2Fa.test%2F%3Ftoken%3D«PW»%26page%3D2&x=1",
  "https://h.test/?u=https%253A%252F%252Fa.test%252F%253Ftoken%253D«PW»",
  "https://h.test/?db=postgres%3A%2F%2Fapp%3A«PW»%40db%2Fx",
  "token=«PW»&page=2",

  // Labels of several words
  "Using API key: «hunter2»",
  "Private Key: «hunter2»",
  "api key=«hunter2»",
  "connecting with api key = «hunter2» now",
  "AWS Secret Access Key: «hunter2»",
  "Your password is: «hunter2»",
  "API key (staging): «hunter2»",
  "API key for staging: «hunter2»",
  "API Key:«hunter2»",
  "Client secret value: «hunter2»",
  "Card number: «4111 1111 1111 1111» declined",
  "Credit card: «4111111111111111»",
  "Seed phrase: «olive wagon tiger pond»\nnext",
  '{"API key":"«hunter2»","user[password]":"«hunter2»","n":1}',
  "salt: «abc», hash: «def1»",
  '{"hash":"«def1»","salt":"«abc»"}',
  "hash=«def1»&salt=«abc»",

  "**API key:** «hunter2»",
  "**password**: «hunter2»",

  // After the class of an error
  "TokenError: «x7Kq9Zr2»",
  "{ headers: { authorization: '«Bearer x7Kq9Zr2»' }, status: 200 }",
  "caught InvalidTokenError: «x7Kq9Zr2» is not known",
  "PasswordException: «hUnTeRtWo»",
  'TokenError: "«swordfish»"',
  "Failed to fetch secret: TokenError: «x7Kq9Zr2»",

  // What stands between a name and its value
  "password:\u00a0«hunter2»",
  "password\u202f=\u00a0«hunter2»",
  "Bearer\u00a0«hunter2»",
  "password :«hunter2»",
  "password:\n  «swordfish»\nport: 1",
  'db:\r\n  password: \r\n    "«P W»"\r\n  port: 1',
  'password := «"P W"»',
  'process.env["API_KEY"] = «"P W"»',
  "env['DB_PASS']=«'PW'»",

  // Lists that were turned to text
  "curl,-u,ann:«P,W»,http://h,-v",
  "curl,-u,ann:«PW»,-v,http://h",
  "args=--token,«PW»",
  "[--api-key, «PW», --port, 80]",
  '"--token" "«PW»"',
  "--api-key,«PW»,--port,80",
  "running deploy,--password,«P W,x»,-v",
  "args: --token,«PW»",
  "--password=«PW»,--port,80",
  "mysql,-u,root,-p«hunter2»",
  "curl,-u,ann:«PW»",

  // Other signs, and colour codes
  "password：«PW»",
  "API key： «hunter2» ok",
  "token＝«PW»",
  "\x1b[1mpassword\x1b[0m: «hunter2»",
  "\x1b[36mtoken\x1b[39m=\x1b[32m«hunter2»\x1b[39m",
  "{ \x1b[1;34mapiKey:\x1b[0m \x1b[32m'«P W»'\x1b[39m, n: 1 }",
  '{"line":"\\u001b[1mpassword\\u001b[0m: «hunter2»","n":1}',
  "`password` = «'PW'»",

  // Forms and XML
  "\\u003cpassword\\u003e«P W»\\u003c/password\\u003e\\u003cn\\u003e1",
  "<body>&lt;password&gt;«P W»&lt;/password&gt;&lt;n&gt;1&lt;/n&gt;</body>",
  "&lt;cvv&gt;«123»&lt;/cvv&gt;",
  'Content-Disposition: form-data; name="password"\\r\\n\\r\\n«PW»\\r\\n--b',
  '<entry key="password">«PW»</entry><entry key="host">db</entry>',
  "<name>DB_PASS</name><value>«PW»</value>",
  "<b password=«x»/><c>keep</c>",
  '--b\r\nContent-Disposition: form-data; name="password"\r\n\r\n«P W»\r\n--b\r\nContent-Disposition: form-data; name="user"\r\n\r\nann\r\n--b--',
  '--b\ncontent-disposition: form-data; name="user[api_key]"; filename="k"\nContent-Type: text/plain\n\n«P\nW»\n--b--',
  '{"body":"--b\\r\\nContent-Disposition: form-data; name=\\"token\\"\\r\\n\\r\\n«PW»\\r\\n--b--"}',
  "<apiKey>«PW»</apiKey>",
  "<a><password>«P W»</password></a>",
  "<SecretAccessKey>«PW»</SecretAccessKey>",
  "<password>«<![CDATA[P<W]]>»</password>",
  '<wsse:Password Type="t">«PW»</wsse:Password>',
  "<cvv>«123»</cvv><card-number>«4111»</card-number><n>1</n>",
  "<credentials>«<a>PW</a>»</credentials><c>keep</c>",
  "<salt>«a»</salt><hash>«b»</hash>",
  '<b password="«x»"/><c>keep</c>',
  "<b token='«x y»' id='1'>keep</b>",
  '<b password="«x»">keep</b>',
  "<a>token=«PW»</a><c>keep</c>",
  "<a>Authorization: «Bearer PW»</a><c>keep</c>",
  '<a href="https://h.test/?token=«PW»">keep</a>',
  "<u>https://h.test/?a=1&amp;token=«PW»&amp;page=2</u>",
  "<u>redis://:«PW»@db</u><m>ann@h.test</m>",
  "<j>{&quot;password&quot;:&quot;«PW»&quot;,&quot;n&quot;:1}</j>",

  // Changes
  'password = «"old"» -> «"new"»',
  '  ~ password = null -> «"new"»\n  ~ port = 1 -> 2',
  "token: «old1» -> «new1» today",
  "token=«old1» → «new1»",
  '"password": "«old»" => "«new»"',

  'password changed: "«a»" -> "«b»"',
  "API key rotated: «old» => «new»",

  // Quotes and backslashes in a password that was not escaped
  'cannot use "postgres://app:«P\\nW»@db/shop": refused',
  "cannot use 'password: «P\\nW»' here",
  'cannot use "token=«P\\n\\"W»": refused',
  `cannot use '[["token","«PW\\\\»"]]' here`,
  'using token: "«P",W»" now',
  'DB_PASS=«"P"W, x"»\nPORT=80',
  '<a><password>«P["W»</password></a>',
  'app:«P,\\"W»@tcp(h:3306)/db',
  '[["token","«P\')W»"]]',

  // Escaped text
  '{"out":"{\\"api_key\\": \\"«PW»\\",\\"n\\":2}"}',
  'body={\\"api_key\\": \\"«P W»\\",\\"n\\":2} status=400',
  '{"out":"{\\"api_key\\": \\"«PW»\\",\\"n',
  'curl -d "{\\"password\\":\\"«PW»\\"}" https://h.test',
  '{"log":"Authorization: «Bearer PW»\\nHost: h.test","n":1}',
  "Cookie: «a=PW»\\r\\nHost: h.test",
  "DB_PASS=«PW»\\nPORT=80",
  '{"url":"postgres:\\/\\/app:«PW»@db\\/shop","n":1}',
  "postgres:\\/\\/app:«PW»@db\\/shop",
  '{"url":"https://h.test/?a=1\\u0026token\\u003d«PW»\\u0026b=2"}',
  '{"password":\n  "«PW»"}',
  'level=info msg="token=«PW»" user=ann',
  "{ url: 'https://h.test/?token=«PW»', n: 1 }",
  "curl -H 'Authorization: «Bearer PW»' https://h.test",
  `["-----BEGIN PRIVATE ${"KEY"}-----«","PW","»-----END PRIVATE KEY-----"]`,

  // What follows a secret stays
  `-----BEGIN RSA PRIVATE ${"KEY"}-----«\nPW\n»-----END RSA PRIVATE KEY-----\nport: 1`,
  `'-----BEGIN PRIVATE ${"KEY"}-----«\\n' +\n  'PW\\n' +\n  '»-----END PRIVATE KEY-----', port: 1`,
  "cloning https://x-access-token:«PW»@host/path failed",
  "https://gitlab-ci-token:«PW»@host/a.git",
  "[token=«PW»] rest",
  "got (token=«abc») and more",
  "got (user: ann, token: «abc»).",
  "got (token=«a)b)» and more",
  "got token=«a(b=c)» and more",
  "http://admin:«1234/a»@h.test",
  "db.password = «my.password»",
  "pass: «4821»",
  "AUTH «swordfish» failed",
  "sent [token=«P]W»] twice",
  "ssh://git:«PW»@host/repo",
  "password: «hunter2», user: ann",
  "UPDATE t SET password = «'PW'», at = $2",
  "password=«$1abc»",
  "password=«@dmin»",
  "user ann and password=«@dmin»",
  "auth-pass «main» «hunter2»",
  "sending PASS «hunter2»",
  "a1 login ann «hunter2»",
  "password: «hunter2» is wrong",

  // A fact's name over a value that is not that fact
  "JWT_SECRET_AT=«hunter2»",
  "tokenFromFile: «hunter2»",
  '{"CLIENT_SECRET_MS":"«hunter2»","tokenTtl":"15m"}',
  "--password-file «hunter2»",
  "<secretVersion>«<payload>x</payload>»</secretVersion>",
];

const HARMLESS = [
  "https://api.test:8443/users?email=ann@example.test",
  "http://localhost:3000/logo@2x.png",
  "jdbc:sqlserver://h:1433;user=me@srv",
  "https://example.test/callback?state=abc&page=2",
  "Unexpected token: } at 4",
  "the bearer of this letter",
  "Bearer tokens are sent in a header",
  "Basic Settings",
  "X-Idempotency-Key: 42a",
  "pass the --token option",
  "passwordMinLength=8 tokenType=opaque",
  "docker run -p 8080:80 -u 1000:1000 app",
  "mkdir -p build",
  "npm config set registry https://r.test",
  "missing env API_KEY in production",
  '["password","name","email"]',
  "machine learning password reset",
  "the user is identified by name",
  "src/hooks/useToken.ts",
  "at next (/app/token:12:5)",
  "TokenExpiredError: jwt expired",
  "caught JsonWebTokenError: invalid signature",
  "Caused by: com.shop.BadCredentialsException: Nope",
  "UPDATE users SET password = $1, at = $2",
  "update users set password=$1,token=$2 where id=$3",
  'UPDATE "users" SET "password" = $1::text, "at" = $2',
  "SELECT 1 FROM t WHERE token = ?",
  "SELECT 1 FROM t WHERE (api_key = :key) AND secret = @p1 LIMIT 1",
  "Invalid password: must be at least 12 characters",
  "Error loading credentials: file not found",
  "Error loading credentials: ENOENT: no such file",
  "Invalid token: expired",
  "Failed to refresh token: connection reset by peer",
  "Sending password: skipped (dry run)",
  "Reset password: email sent",
  "Invalid API key: the key was revoked",
  "Authorization: required for this route",
  "Token refresh failed: timeout",
  "Password reset requested for user: ann",
  "password changed: ann",
  "token refreshed user=u_1234567",
  "PASS: saves a draft",
  '{"flag":"--token","n":1}',
  "OAuth2TokenError: oops",
  "password = :password",
  "SET password = crypt($1, gen_salt('bf')), at = $2",
  "Failed to get token: 401 Unauthorized",
  "Bad token: signature verification failed",
  '<input name="password">Sign in</form>',
  "PASS src/orders.test.js",
  "Access denied for user 'app' (using password: YES)",
  "ssh://git@host/repo",
  "git+ssh://git@host:22/a/b.git#v1",
  "sftp://deploy@files.test/in",
  "GET http://auth:3000/login failed",
  'WWW-Authenticate: Bearer realm="shop", error="invalid_token"',
  'Bearer error="invalid_token"',
  "250-AUTH PLAIN LOGIN XOAUTH2",
  "AUTH failed",
  "ERR AUTH <password> called without any password configured",
  "auth service started",
  "AUTH service started",
  "AUTH request received",
  "PASS complete",
  "LOGIN user ann",
  "TokenError: invalid_grant",
  "TokenError: JWT has no subject",
  "credentials:\n  user: ann\n  port: 1",
  "db:\n  password:\n  options:\n    a: 1",
  "password changed from 10.0.0.7",
  "API key is missing",
  "token sent to ann1234@h.test",
  "token 2026-01-31T09:30:00Z",
  '<p>Forgot password: <a href="/r">reset</a></p>',
  "http://h:8080/users/a@b.test",
  "Failed to refresh token: connect ECONNREFUSED 10.0.0.7:443",
  "Failed to fetch secret: AccessDeniedException: User is not allowed",
  "GET /auth/token: 200 in 5ms",
  "--- PASS: TestFoo (0.00s)",
  "pass: 4 fail: 1",
  "SELECT 1 FROM a, b WHERE a.token = b.token",
  "LOGIN failed again",
  "usage: login <password> [host]",
  "commit hash: 3f2a9c1",
  "TOKEN_TTL=15m PASSWORD_FILE=/run/secrets/db",
  "{ tokenType: 'Bearer', tokenExpiresAt: 2026-01-31T09:30:00.000Z }",
  "<tokenType>opaque</tokenType><hasPassword>true</hasPassword>",
  '{"prompt":"Enter your password: ","n":1}',
];

const PROSE = ["Forgot your password: ask an admin", "secrets:read"];

describe.each([
  ["the safe defaults", redact],
  ["maskText", maskText],
])("%s", (_, mask) => {
  test.each(HIDDEN)("%j", (sample) => expect(mask(unmark(sample))).toBe(masked(sample)));
  test.each(HARMLESS)("leaves %j", (text) => expect(mask(text)).toBe(text));

  test("the message of a failed execFile", () => {
    const run = () => execFileSync(process.execPath, ["-e", "process.exit(1)", "--", "--password", "PW"]);
    expect(run).toThrow(expect.toSatisfy(({ message }) => mask(message).endsWith("-- --password ***")));
  });
});

test.each([
  ['{"cvv":123}', '{"cvv":"***"}'],
  ['{"credentials":{"u":"token=PW","n":[1]},"id":1}', '{"credentials":"***","id":1}'],
  ['{"out":"{\\"cvv\\": 123}"}', '{"out":"{\\"cvv\\": \\"***\\"}"}'],
])("%s stays JSON", (text, shown) => expect([redact(text), maskText(text)]).toEqual([shown, shown]));

test("a project's names and rules hold for elements and labels of several words", () => {
  const options = { secretNames: ["ssn", "taxId"], rules: [{ name: "^iban$", format: "R4" }] };
  expect(maskText("<ssn>1</ssn><iban>2</iban> Tax ID: 3", options)).toBe("<ssn>***</ssn><iban>***</iban> Tax ID: ***");
});

test("a long run of backslashes between quotes is kept, and does not stall the search", () => {
  const text = `token: PW in '${"\\".repeat(400_000)}x'`;
  expect(maskText(text) === text.replace("PW", "***")).toBe(true);
});

test.each(PROSE)("an unmarked string may say %j", (text) => expect(redact(text)).toBe(text));

test.each([
  [maskUrl, "ssh://git@host/repo"],
  [maskUrl, "?user=ann&token=«PW»"],
  [maskUrl, "https://api.test:8443/users?email=ann@example.test"],
  [maskUrl, "http://localhost:3000/logo@2x.png"],
  [maskConnectionString, "jdbc:sqlserver://h:1433;user=me@srv"],
  [maskConnectionString, 'a.PlainLoginModule required username="ann" user_ann=«"PW"» user_bob=«"PW";»'],
])("%o of %j", (mask, sample) => expect(mask(unmark(sample))).toBe(masked(sample)));

describe("a string beyond maxStringLength", () => {
  const statement = (length) => "UPDATE t SET a = 1 WHERE b = 2; ".repeat(500).slice(0, length - 1) + " ";

  test("is cut, and not hidden whole", () => {
    expect(redact(statement(13_000))).toBe(`${statement(13_000).slice(0, 10_000)}... and 3000 more`);
  });

  test.each([
    `postgres://app:${"Q".repeat(30)}@db.test/x`,
    `postgres://app:${"Q".repeat(9000)}@db.test/x`,
    `<password>${"Q".repeat(9000)}</password>`,
    `IDENTIFIED BY '${"Q".repeat(30)}'`,
    `npm_${"Q".repeat(36)}`,
  ])("shows nothing of a credential that straddles the cut (%#)", (credential) => {
    for (let before = 9960; before <= 10_000; before++) {
      const text = statement(before) + credential + " " + statement(3000);
      expect(stringify({ text })).toMatch(/^\{text="UPDATE[^Q]*more"\}$/);
    }
  });
});
