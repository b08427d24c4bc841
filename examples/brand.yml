# A GitHub Actions workflow for a site that has brandkit in its devDependencies.
name: Brand
on: [push, pull_request]
permissions:
  contents: read
jobs:
  site:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm ci
      # After "npm ci", which empties node_modules.
      - uses: actions/cache@v4
        with:
          path: node_modules/.cache/brandkit
          key: brandkit-${{ github.sha }}
          restore-keys: brandkit-
      # Fails if the committed kit is out of date. If you commit what "apply" wrote, use "apply --check".
      - run: npx brandkit generate --check
      - run: npm run build
      - run: npx brandkit site dist --strict
      - run: npx brandkit audit dist
