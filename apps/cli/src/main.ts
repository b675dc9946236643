#!/usr/bin/env node
import { Command } from "commander";

new Command("argand").description("Statistics for complex-valued data").parse();
