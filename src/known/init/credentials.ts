/** What a secret's name says of the step that is handed it. The first row that matches counts. */

export interface KnownCredential {
  readonly tool: string;
  /** Matched against the secret's name, and that of the variable or input that it fills. */
  readonly name: RegExp;
  readonly use: 'harmless' | 'ships';
  readonly why: string;
}

export const CREDENTIALS: readonly KnownCredential[] = [
  {
    tool: 'coverage and test dashboards',
    name: /codecov|coveralls|codacy|cc_test_reporter|qlty|deepsource|cypress_record|buildpulse|launchable|dd_api|datadog/i,
    use: 'harmless',
    why: 'They take in reports of a run.',
  },
  {
    tool: 'build caches',
    name: /cache|cachix|turbo_|nx_cloud|develocity|gradle_(?:enterprise|encryption)|buildbuddy|^ge_/i,
    use: 'harmless',
    why: 'They only make a build quicker.',
  },
  {
    tool: 'registries, hosts and signing keys',
    name: /deploy|publish|release|registry|npm_|node_auth|pypi|twine|nuget|rubygems|gem_host|crates|hex_api|sonatype|ossrh|nexus|maven|artifactory|docker|quay|gpg|sign|ssh|ftp|aws_|azure|gcp|cloudflare|netlify|vercel|heroku|firebase|webhook/i,
    use: 'ships',
    why: 'A check has no need of them.',
  },
];

/** These use a credential to fetch, or leave it to a later step that shows what it is for. */
export const FETCHERS =
  /\/checkout$|\/(?:setup|install)[-\w]*$|-(?:installer|install|setup)$|download|cache|login|ssh-agent|app-token/;
