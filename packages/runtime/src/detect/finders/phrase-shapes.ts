/**
 * Set phrases that give a secret away. Where an entry has a group, that is hidden; otherwise the word or the quoted
 * string after it is. The comment after an entry is its name, under which a test keeps its samples.
 * Every entry needs a cue in cues.ts.
 */

/** These ignore case. */
export const PHRASE_SHAPES = [
  /PRIVATE KEY(?: BLOCK)?-----([^]*?)(?=-----END[\w ~]*-----|$)/, // PEM or PGP private key

  /hooks\.slack\.com\/(?:\w+\/){1,4}(\w+)/, // Slack webhook
  /discord(?:app)?\.com\/api\/(?:v\d+\/)?webhooks\/\d+\/([\w-]+)/, // Discord webhook
  /telegram\.org\/(?:file\/)?bot\d+:([\w-]+)/, // Telegram bot
  /\/(?:IncomingWebhook|webhooks\/incoming|hooks\/catch|bot\/v2\/hook)\/([\w/-]+)/, // Teams, Webex, Zapier or Lark webhook
  /\/hooks\/((?=[a-z]*\d)[^\W_]{26}\b|\w{17,24}\/\w{40,})/, // Mattermost or Rocket.Chat webhook
  /\/webhook\/send\?key=([\w-]+)/, // WeCom webhook
  /(?<![\w~.-])([\w~.-]{3}\dQ~[\w~.-]{31,34})(?![\w~-])/, // client secret of Microsoft Entra

  /identified (?:(?:with|via) \S+ )?(?:by|as|using)\s+(?:values )?(?=["'])/, // SQL: IDENTIFIED BY 'x'
  /identified(?<=(?:(?:create|alter) (?:user|role)|connect to)\s[^;]{0,99})\s+by\s+(?!password\b)/, // Oracle: IDENTIFIED BY x
  /replace(?<=identified by [^;]{0,200})\s+/, // SQL: the old password after REPLACE
  /password(?: for \S+ ?=)?[\s(]+[EN]?(?=["']|\$\$)/, // SQL: PASSWORD 'x'
  /secret(?<=[(,]\s{0,9}\w{0,20}secret)\s+(?=')/, // DuckDB: (SECRET 'x')
  /sqlplus (?:-\w+ )?\w+\//, // SQL*Plus: user/x
  /jdbc:oracle:\w+:[\w.$#-]+\/(\S{1,99})(?=@)/, // Oracle's JDBC URL
  /:(?<=\w:)(?!\/\/)(\S{1,99})(?=@tcp\()/, // Go's MySQL DSN

  /machine \S+\s+login \S+\s+password\s+/, // netrc
  /\b(?:requirepass|masterauth|sentinel-pass|sentinel auth-pass \S+) +/, // redis.conf
  / >(?<=acl setuser .{0,200})/, // Redis: ACL SETUSER a >x

  /(?:api.?key|password|secret|token) (?:was )?(?:changed|updated|rotated) from (?=(?:\S+|["'].{0,99}["']) to )/, // the old value of a change
  / to (?<=(?:api.?key|password|secret|token) (?:was )?(?:changed|updated|rotated) from (?:\S+|["'].{0,99}["']) to )/, // the new value of a change
  /(?:api.?key|password|secret|token)[ \t](?:is |was |(?:set|changed) to |-> |\| )?["']?(?=\S*\d)(?=\S*[a-z])(\w[\w+/!#$%@*^&-]{6,}=*)(?![.:]?[\w+/!#$%@*^&=-])/, // letters and digits in a sentence
];

/** A name that stands apart from its value. If the group is a secret name, the word or string after the match is hidden. */
export const PAIR_SHAPES = [
  /(?:name|key)=["']([\w.:~-]+)["'][^<>]{0,99}?\svalue=/, // XML: <add key="name" value="x"/>
  /\svalue=(?=(?:"[^"]*"|'[^']*')[^<>]{0,99}?\s(?:name|key)=["']([\w.:~-]+)["'])/, // XML, with the value first
  /(?:name|key): ["']?([\w.~-]+)["']?,?\s+value: /, // YAML, or an object as Node prints it
  /"value": ?(?="(?:[^"\\]|\\.)*",\s*"(?:name|key)": ?"([\w.~-]+)")/, // JSON, with the value first
  /[[(] ?["']([\w.~-]+)["'], ?(?=(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*') ?[\])])/, // a tuple of two, or a call with two strings
  /(?:\bconfig(?:ure)? set|\bsetx|(?<![^\n])env) ([\w./:@-]+) +/, // config set name x
];

/** Short options and the like, whose meaning depends on their case and often on the tool. Long ones go by their name. */
export const OPTION_SHAPES = [
  /[ ,](?:-\w{0,3}[uU][ ,]|-u|--(?:proxy-)?user[ ,=])(?:(?=["'][^\s:~]+[:~])|[a-zA-Z][^\s:,]*:(?!\/\/))/, // curl -u user:x
  /[ ,]-p(?<=\b(?:mysql|maria|mongo|sshpass|login|cqlsh|cypher-shell|7z)[^\n;&|]{0,200})[ ,]?(?!-|\d+:\d)/, // -p x
  /[ ,]-P(?<=\b(?:sqlcmd|bcp|(?:un)?zip|mosquitto)[^\n;&|]{0,200})[ ,]?/, // -P x
  /[ ,]-a(?<=(?:redis|valkey)-cli[^\n;&|]{0,200})[ ,]/, // redis-cli -a x
  /[ ,]-w(?<=\bldap[^\n;&|]{0,200})[ ,]/, // ldapsearch -w x
  /\bAUTH,(?![A-Z]+\b|\s)/, // Redis's arguments, turned to text: AUTH,x
];

/** Commands that sign in, whose arguments are hidden. These heed case, and `^` and `$` are the ends of a line. */
export const LOGIN_SHAPES = [
  /\b(?:AUTH2?|AUTHENTICATE|auth-pass(?<!(?:sentinel|SENTINEL) .{9})|AUTH-PASS)"?[ \t]+(?:(?:PLAIN|LOGIN|X?OAUTH\w*|S?CRAM-[\w-]+|NTLM|default) +)?/, // Redis, SMTP or IMAP: AUTH x
  /auth(?<=(?:> |-cli .{0,200}|hello \d |")auth)"? +|^auth +(?:plain +|login +)?(?=(?:\w+ )?(?![a-z]+$|v\d)[A-Za-z][^\s/]*$)/, // the same in lower case
  /^(?:AUTH|auth)\r\n(?:\$\d+\r\n.*\r\n(?=\$))?\$\d+\r\n/, // Redis's wire format
  /\b334 [\w+/=]*\r?\n(?:[>C]:? )?(?=[\w+/=]+$)/, // SMTP: the answer to a challenge
  /(?:(?<=^|[>:] |AUTHINFO )PASS +| PASS (?=[a-z]+\d))(?=\S+$)(?!\S*(?:\/|\.[cm]?[jt]sx?$))/, // POP3 or FTP: PASS x
  /(?<=^|[>:] )(?:(?:[A-Za-z]*\d+|\.) )?(?:LOGIN|APOP|login(?<=[A-Za-z]\d+ login)) (?![a-z]+ed |(?<![\d.] \w+ )(?:user|as|for|by) [a-z]+$)\S+ +(?=\S+$|")/, // IMAP or POP3: LOGIN user x
];
