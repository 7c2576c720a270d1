/**
 * The words that make a name secret, and those that take it back. They are matched against the name as lower-case
 * words between single spaces, without digits: `DB_PASS2` and `dbPass` both read `db pass`. The comment after an entry
 * is its name, under which a test keeps its samples.
 */

/** Each counts at the end of a word. With no `\b` before it, it also counts when glued on, as in `PGPASSWORD`. */
export const SECRET_WORDS = [
  /pass ?(?:word|wd|phrase|code)\w*|pwds?/, // password
  /\b(?:db|pg|smtp|mail|user|admin|root|bind|key|store|require)?(?:pass(?:in|out)?|pw)/, // short for password
  /secrets?|credentials?|\bcreds?/, // secret
  /token|\bbearer/, // token
  /(?:api|access|account|app|admin|client|consumer|deploy|role|service|subscription|write) ?keys?/, // key to a service
  /\b(?:anon|live|prod|production|sandbox|stream|maps|\w*ai|llm|\w*captcha|sms|smtp) ?keys?/, // key by its use
  /\b(?:stripe|paypal|adyen|razorpay|paystack|mollie|plaid|shopify|binance)(?: test)? ?keys?/, // key to a payment service
  /\b(?:send ?grid|mailgun|mailchimp|mailjet|mandrill|postmark|resend|brevo|twilio|slack|fcm) ?keys?/, // key to a messaging service
  /\b(?:anthropic|claude|gemini|groq|mistral|cohere|deep ?(?:l|seek|gram)|open ?router|pinecone) ?keys?/, // key to a model
  /\b(?:aws|azure|gcp|google|cloudflare|firebase|supabase|algolia|mapbox|git ?hub|datadog|new ?relic) ?keys?/, // key to a platform
  /(?:auth|jwt|session|licen[cs]e|instrumentation|integration|webhook|sas) ?keys?/, // key that proves who calls
  /(?:secret|private|priv|master|shared|recovery|unseal|ssh|ssl|tls|server) ?keys?|private (?:jwks?|pem)|\bskey/, // private key
  /(?:cryption|cosmos|storage|pager ?duty) (?:\w+ )?(?:primary|routing) key/, // key that only sounds harmless
  /service account (?:json|base)|keystore base|kubeconfig|dockerconfigjson/, // key file's content
  /(?:sign|signing|hmac|aes|cipher|fernet|\benc|crypto?|(?:en|de)cryption) ?keys?/, // key of a cipher or signature
  /\b(?:salt|pepper|psk|key material|(?:signing|wallet) seed)/, // key material
  /\b(?:authori[sz]ation|auth (?:header|string|users)|docker auth|masterauth|cookies?)/, // header
  /jsessionid|phpsessid|\bconnect sid|code verifier|client assertion|saml response/, // proof of a sign-in
  /\b(?:t?otp|mnemonic|(?:seed|recovery) phrase|(?:recovery|backup|auth|access|oob|invite|invitation) codes?)/, // second factor or way back in
  /(?<!\b(?:gpio|led|relay|sensor|input|output|data|clock|map|cert|version|can|is)) pin$|\bpin ?(?:code|hash)/, // PIN
  /\b(?:cvv|cvc|(?:card|cc) ?(?:number|num|no)|security code|(?:credit|debit|payment) ?cards?$)/, // payment card
  /\bauth mechanism properties/, // MongoDB's session token
  /request body values|(?:canonical request|to sign) bytes/, // request that an error repeats
  /\b(?:auth|jwt|sig|signature|hmac|pat)$/, // secret only as the last word
];

/** These undo a fact word: `tokensByHost` holds tokens. */
export const JOINING_WORDS = /\b(?:by|per|for|with|and|or)\b/;

/** An environment-style name that ends in `_KEY` is secret unless it ends in one of these and `key`. */
export const HARMLESS_KEYS = [
  /(?:public|^vite|^react app)\b.*|pub|publishable|site/, // meant to be published
  /primary|foreign|unique|partition|sort|range|row|shard|index/, // of a table
  /cache|routing|idempotency|lock|object|group|lookup|identifier|id|(?:user)?name|claim|column|field|attribute|label|tag|prefix|project|translation/, // names something else
];

/** Under a name with one of these, the text `true` or `false` is a setting, as in `CORS_CREDENTIALS`. */
export const SWITCH_WORDS =
  /\b(?:cors|allow|enable|disable|use|require|verify|skip|show|force|secure|include|with|has|auth$)\b/;

/** Tokens as credentials, and not as a language model's unit of length. Even then a number is a count. */
export const TOKENS =
  /(?<!\b(?:max|min|num|total|input|output|prompt|completion|cached|reasoning|new|ratelimit (?:limit|remaining|reset)) ?)tokens\b/;

/** Names of a count or a time that end in a secret word, as `time_to_first_token` and `RATE_LIMIT_AUTH` do. */
export const MEASURES = /\b(?:time to|per|limit|rp[ms]|max|num|latency|timeout|ttl) (?:\w+ )?(?:token|auth)$/;
