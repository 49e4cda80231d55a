name: Release

on:
  push:
    tags: ["v*"]

permissions: {}

concurrency:
  group: release
  cancel-in-progress: false

jobs:
  build:
    name: Build the APK and the site
    runs-on: ubuntu-24.04
    timeout-minutes: 120
    container: rust:1.95.0-bookworm@sha256:6258907abe69656e41cd992e0b705cdcfabcbbe3db374f92ed2d47121282d4a1
    environment: release
    permissions:
      contents: read
      pages: read # for the site's address
    steps:
      - uses: actions/checkout@de0fac2e4500dabe0009e67214ff5f5447ce83dd # v6.0.2
        with:
          persist-credentials: false
      - id: pages
        uses: actions/configure-pages@45bfe0192ca1faeb007ade9deae92b16b8254a0d # v6.0.0
      - name: make apk
        run: |
          : "${KEYSTORE_BASE64:?is not set. docs/hosted-ci.md lists the secrets.}"
          export HALFSTEP_KEYSTORE="$RUNNER_TEMP/keystore"
          trap 'rm -f "$HALFSTEP_KEYSTORE"' EXIT
          echo "$KEYSTORE_BASE64" | base64 --decode >"$HALFSTEP_KEYSTORE"
          make apk
        env:
          HALFSTEP_SITE: ${{ vars.HALFSTEP_SITE || steps.pages.outputs.base_url }}
          HALFSTEP_KEYSTORE_PASSWORD: ${{ secrets.KEYSTORE_PASSWORD }}
          KEYSTORE_BASE64: ${{ secrets.KEYSTORE_BASE64 }}
      - uses: actions/upload-artifact@043fb46d1a93c77aae656e7c1c64a875d1fc6a0a # v7.0.1
        with:
          name: apk
          path: dist/halfstep.apk
      - run: make web
      - uses: actions/upload-pages-artifact@fc324d3547104276b827a68afc52ff2a11cc49c9 # v5.0.0
        with:
          path: dist/web

  site:
    name: Publish the site
    needs: build
    runs-on: ubuntu-24.04
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    permissions:
      pages: write # to deploy
      id-token: write # to prove where the deployment comes from
    steps:
      - id: deploy
        uses: actions/deploy-pages@cd2ce8fcbc39b97be8ca5fce6e763baed58fa128 # v5.0.0

  apk:
    name: Publish the APK
    # Its links lead to the site.
    needs: site
    runs-on: ubuntu-24.04
    permissions:
      contents: write # to make the release
    steps:
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          name: apk
      - run: gh release create "$GITHUB_REF_NAME" halfstep.apk --verify-tag --generate-notes
        env:
          GH_REPO: ${{ github.repository }}
          GH_TOKEN: ${{ github.token }}
