package web

import (
	"fmt"

	"cairn/storage"
	"cairn/storage/integrity"
	"cairn/storage/paging"
	"cairn/storage/stats"
	"cairn/storage/worker"
)

// IntegrityPath is the address of the scrub and its findings.
const IntegrityPath = "/admin/integrity"

// IntegrityView is what the integrity page shows.
type IntegrityView struct {
	stats.Overview
	Findings paging.Page[storage.Finding]
	Passes   []worker.Pass
}

func (v IntegrityView) scrub() worker.Status {
	status, _ := v.Worker(integrity.ScrubName)
	return status
}

func (v IntegrityView) repairs() worker.Status {
	status, _ := v.Worker(integrity.RepairName)
	return status
}

var finderLabels = map[integrity.Finder]string{
	integrity.ByScrub: "the scrub", integrity.ByRead: "a read", integrity.ByCheck: "a check", integrity.ByReplication: "replication",
}

func damageWarning(damage storage.DamageTotals) []warning {
	if damage.Blobs == 0 {
		return nil
	}
	advice := "A repair is queued. Check the disk meanwhile."
	if damage.Unrepaired > 0 {
		advice = "No other site has given a sound copy, so the files affected cannot be read. Check the disk, and put the blobs back from a backup."
	}
	return []warning{{
		id: "damage", title: fmt.Sprintf("Stored data is damaged: %s (%s).", Count(damage.Blobs, "blob"), Size(damage.Bytes)),
		advice: advice, link: IntegrityPath + "#findings", linkLabel: "See the files",
	}}
}
