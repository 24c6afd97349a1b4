name: A stand-in for actions/checkout
description: Has the effects on the workspace that the real one has, through the same git commands.
inputs:
  repository: { default: '${{ github.repository }}' }
  token: { default: '${{ github.token }}' }
  fetch-depth: { default: 1 }
  clean: { default: true }
runs:
  main: checkout.sh
  post: checkout.sh
