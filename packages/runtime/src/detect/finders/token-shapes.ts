import { anyOf } from "../patterns.js";

/**
 * Tokens that their vendors give a prefix, so that they can be found. The group is what is hidden, and `[^\W_]` is a
 * letter or a digit. The comment after an entry is its name, under which a test keeps its samples.
 *
 * Only text around a word of 20 characters is searched, so every token must have one.
 */
export const TOKEN_SHAPES = [
  /(?:gh[pour]|github_pat)_(\w{30,})/, // GitHub
  /ghs_([\w.-]{30,})/, // GitHub App installation
  /gl(?:pat|oas|dt|rtr?|cbt|ptt|ft|wt|imt|agent|soat|ffct)-([\w-]{20}[\w.-]*)/, // GitLab
  /GR1348941([\w-]{20,})/, // GitLab runner
  /(?:npm|rubygems)_([^\W_]{32,})/, // npm and RubyGems
  /pypi-(AgE[\w-]{20,})/, // PyPI
  /dckr_.at_([\w-]{20,})/, // Docker Hub
  /(?:[sr]k_(?:live|test|prod|org(?:_live|_test)?)|whsec)_([^\W_]{16}[\w+/=]*)/, // Stripe
  /sq0(?:atp|csp)-([\w-]{20,})/, // Square
  /shp.._([^\W_]{32,})/, // Shopify
  /x(?:ox[a-z]|app|wfp)-(\d[\w-]{15,})/, // Slack
  /AA(?<=\d:AA)([\w-]{32,})/, // Telegram
  /SG\.([\w-]{20,30}\.[\w-]{20,})/, // SendGrid
  /x[a-z]+sib-([\w-]{32,})/, // Brevo
  /re_([^\W_]{8}_[^\W_]{24})\b/, // Resend
  /SK([\da-f]{32})\b/, // Twilio
  /A(?:[KSB]IA|CCA|3T.)([A-Z\d]{16})\b/, // AWS
  /(?:ABSK|bedrock-api-key-)([QY]mVk[\w+/=]{32,})/, // Amazon Bedrock
  /([^\W_]{52}JQQJ99[\w=]{18,})/, // Azure
  /(?:AIza|GOCSPX-|ya29\.|AQ\.(?=[\w-]{32}))([\w.-]{20,})/, // Google
  /do._v1_([^\W_]{32,})/, // DigitalOcean
  /cf(?:k|ut|at|ast)_([^\W_]{32,})/, // Cloudflare
  /(?:vc|nf)[a-z]_([^\W_]{24}\w*)/, // Vercel and Netlify
  /fm[12][ar]?_([\w+/=]{32,})/, // Fly.io
  /tskey-[a-z]+-([^\W_]+-[^\W_]{16,})/, // Tailscale
  /(?:atlasv1\.|pul-(?=[^\W_]{32}))([\w=-]{32,})/, // Terraform and Pulumi
  /CCIP.._(\w{32,})/, // CircleCI
  /ops_(eyJ[\w+/=-]{32,})/, // 1Password
  /hv[sbr]\.([\w-]{20,})/, // HashiCorp Vault
  /dp\.[a-z]+\.((?:[\w-]+\.)?[^\W_]{32,})/, // Doppler
  /dapi([\da-f]{32})/, // Databricks
  /(?:sbp|sb_secret)_([\w-]{20,})/, // Supabase
  /pscale_[a-z]+_([\w.-]{32,})/, // PlanetScale
  /gl(?:sa|c)_([^\W_]{32}[\w+/=]*)/, // Grafana
  /sntry._([\w+/=]{32,})/, // Sentry
  /NR[AI].-([\w-]{20,})/, // New Relic
  /AT[AC]TT([\w=-]{32,})/, // Atlassian
  /(?:lin_api|ntn)_([^\W_]{32,})/, // Linear and Notion
  /(?:figd_|PMAK-|HRKU-|fo1_)([\w-]{32,})/, // Figma, Postman, Heroku and Fly.io OAuth
  /pat([^\W_]{14}\.[\da-f]{64}|-(?:na|eu)\d-[\da-f-]{36})/, // Airtable and HubSpot
  /sk-(?:proj|svcacct|admin|ant)-(?=[\w-]{0,40}(?:[A-Z]|[^\W_]{24}))([\w-]{20,})/, // OpenAI and Anthropic
  /sk-(?:or-v1-)?([^\W_]{24}[\w-]*)/, // older OpenAI, DeepSeek and OpenRouter
  /(?:hf_|gsk_|r8_|xai-|pplx-)([^\W_]{32,})/, // Hugging Face, Groq, Replicate, xAI and Perplexity
  /(?:sk_|csk-|jina_|api_org_)([^\W_]{32,})/, // ElevenLabs, Cerebras, Jina and Hugging Face organisations
  /(?:nvapi-|tgp_v1_|tvly-)([\w-]{32,})/, // NVIDIA, Together and Tavily
  /(?:lsv2_..|pcsk)_(\w{32,})/, // LangSmith and Pinecone
  /(?:AKCp|cmVmd|CLOJARS_)([^\W_]{32,})/, // Artifactory and Clojars
  /(?:p8e-|ico-|pnu_|rdme_)([^\W_]{32,})/, // Adobe, Infracost, Prefect and ReadMe
  /(?:EZ[AT]K|(?:duffel|shippo)_(?:live|test)_|FLWSECK\w*-)([\w=-]{32,})/, // EasyPost, Duffel, Shippo and Flutterwave
  /(?:sha256~|fio-u-|tk-us-|s-s4t2..-|sgp_)([\w=-]{32,})/, // OpenShift, Frame.io, Scalingo, 42 and Sourcegraph
  /(?:dt0[cs]\d\d|[ps]at)\.([\w-]{20,30}\.[^\W_]{24}[\w.]*)/, // Dynatrace and Harness
  /(?:LTAI|sm_.at_)([^\W_]{16,20})\b/, // Alibaba and SettleMint
  /(?:API-(?=\w{26})|A3-(?=\w{6}-))([A-Z\d-]{26,})\b/, // Octopus and 1Password's secret key
  /(?:sc|ext|scauth|authress)_\w{5,30}\.\w{4,6}\.acc[\w-]{11,33}\.([\w+/=-]{30,})/, // Authress
  /4b1d([^\W_]{38})\b/, // ClickHouse
  /([^\W_]{6}_[^\W_]{29}_mmk)/, // MaxMind
  /EAA(?<![+_-]...)([A-Z][\w-]{59,})/, // Facebook and Square
  /v1\.0-([\da-f-]{99,})/, // Cloudflare's origin CA
  /(?:eyJrIjoi|ZXlKaGJH)([\w+/=]{32,})/, // older Grafana, and a JSON Web Token in Base64
  /AGE-SECRET-KEY-([^\W_]{32,})/, // age
  /eyJ(?<![_-]...)([\w-]{10,}\.[\w.-]{10,})/, // JSON Web Token

  /(?:alchemy|ankr|chainstack|infura|quiknode)\w*\.\w+\/(?:\w{2,12}\/){0,2}([\w-]{20,})/, // key in the path of an RPC provider
  /(?:reset|forgot|invit|verif|confirm|activat|magic)(?<=\/[\w-]{1,30})[a-zA-Z_-]{0,20}(?:\?[tk]=|\/(?:[\w-]{1,12}\/)?)(?=[\w-]*?(?:\d[a-zA-Z]|[A-Z][a-z]?[A-Z\d]|[a-z\d]{20}))([\w-]{20,})(?![\w-]|\.[a-z]{2,4}\b)/, // token in the path of a link
];

/** A token starts a word, or follows an escape such as `%20` or `\n`. */
export const TOKEN = anyOf(TOKEN_SHAPES, "g", /(?<![^\W_](?<!%..|\\.))/);
