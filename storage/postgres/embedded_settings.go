package postgres

import (
	"runtime"
	"slices"
	"strconv"
)

// These go on the command line, where no configuration file can weaken them.
var (
	requiredSettings = []string{
		"listen_addresses=",
		"port=" + strconv.Itoa(socketPort),
		"unix_socket_directories=" + socketDir,
		"unix_socket_permissions=0700",
		"synchronous_commit=on",
		"max_connections=200",
		"jit=off",
		"random_page_cost=1.1",
		"log_checkpoints=off",
		"checkpoint_warning=0",
	}
	durableSettings = []string{
		"fsync=on",
		"full_page_writes=on",
		"shared_buffers=256MB",
		"work_mem=16MB",
		"maintenance_work_mem=128MB",
		"checkpoint_timeout=15min",
		"autovacuum_naptime=10s",
		"default_statistics_target=10", // Plans are index probes whatever the statistics say, and sampling took a tenth of a job's time.
	}
	throwawaySettings = []string{"fsync=off", "full_page_writes=off", "max_connections=500"}
)

func (c *cluster) serverArgs() []string {
	extra := slices.Concat(durableSettings, c.walSettings())
	if runtime.GOOS == "darwin" { // Its fsync leaves data in the drive's cache.
		extra = slices.Concat(extra, []string{"wal_sync_method=fsync_writethrough"})
	}
	if c.throwaway {
		extra = throwawaySettings
	}
	var args []string
	for _, setting := range slices.Concat(requiredSettings, extra) {
		args = append(args, "-c", setting)
	}
	return args
}
