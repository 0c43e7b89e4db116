// Preloaded into a measured process, to record its peak memory, worker threads included.
const fs = process.getBuiltinModule('node:fs');
process.on('exit', () => fs.writeFileSync(process.env.PEAK_FILE, String(process.resourceUsage().maxRSS)));
