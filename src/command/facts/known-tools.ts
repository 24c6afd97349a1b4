/** The tables of tools, as the facts of a command need them. */
import { BUILD_TOOLS } from '../../known/build-tools.ts';
import { PACKAGE_MANAGERS } from '../../known/package-managers.ts';
import { SYSTEM_FILES } from '../../known/system.ts';
import { TEST_RUNNERS } from '../../known/test-runners.ts';
import type { Tool } from '../../known/tool.ts';

export const TOOLS: readonly Tool[] = [...TEST_RUNNERS, ...PACKAGE_MANAGERS, ...BUILD_TOOLS];

export const CACHE_FOLDERS = TOOLS.flatMap(({ folders = [] }) => folders);

export const NO_LIBRARIES = [
  ...SYSTEM_FILES.map(({ matches }) => matches),
  ...TOOLS.flatMap(({ noLibraries }) => noLibraries ?? []),
];

export const TOOL_VARIABLES = TOOLS.flatMap(({ variables = [] }) => variables);
