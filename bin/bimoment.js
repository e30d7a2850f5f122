#!/usr/bin/env node
await import('../out/node/cli.js');
