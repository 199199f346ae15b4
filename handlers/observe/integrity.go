package observe

import (
	"cmp"

	"cairn/storage/integrity"
	"cairn/storage/stats"
	"cairn/storage/worker"
)

func reportIntegrity(r report, overview stats.Overview) {
	damage := overview.Damage
	r.gauge("damaged_blobs", "Blobs that are known to be damaged or missing.", damage.Blobs)
	r.gauge("damaged_bytes", "Size of the damaged blobs.", damage.Bytes)
	r.gauge("unmended_blobs", "Damaged blobs for which a repair has failed.", damage.Unrepaired)
	r.counter("blobs_found_damaged_total", "Blobs that have been found damaged or missing.", damage.Found)
	r.counter("blobs_mended_total", "Blobs that have been replaced with another site's copy.", damage.Repaired)

	scrub, _ := overview.Worker(integrity.ScrubName)
	pass := cmp.Or(scrub.Current, scrub.Last, new(worker.Pass))
	r.gauge("scrub_read_blobs", "Blobs read by the present scrub, or else the last.", pass.Items)
	r.gauge("scrub_read_bytes", "Bytes read by the present scrub, or else the last.", pass.Bytes)
	r.gauge("scrub_expected_blobs", "Blobs in use when that scrub began.", pass.Expected)
}
