AllCops:
  TargetRubyVersion: 3.0
  NewCops: disable
  SuggestExtensions: false

Layout/LineLength:
  Max: 120

# The tests' objects may redefine `is_a?`, or not have it.
Style/CaseEquality:
  Enabled: false

# Most methods here branch on the type of a syntax node, which these count as complexity.
Metrics/AbcSize:
  Max: 32
Metrics/CyclomaticComplexity:
  Max: 13
Metrics/PerceivedComplexity:
  Max: 13
Metrics/MethodLength:
  Max: 14
Metrics/ClassLength:
  Max: 130
Metrics/ParameterLists:
  CountKeywordArgs: false
