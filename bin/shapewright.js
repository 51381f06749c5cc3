#!/usr/bin/env node
// Package managers link a command at install time, which in a checkout is before dist exists.
import '../dist/cli.js';
