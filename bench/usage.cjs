// Preloaded into a measured process, to record its peak memory and CPU time, all threads included.
const fs = process.getBuiltinModule('node:fs');
process.on('exit', () => {
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  const usage = { memory: maxRSS, cpu: (userCPUTime + systemCPUTime) / 1000 };
  fs.writeFileSync(process.env.USAGE_FILE, JSON.stringify(usage));
});
