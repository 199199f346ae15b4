package web

import "fmt"

// lowDiskPercent is the free share of the disk below which the dashboard warns.
const lowDiskPercent = 10

func (h Health) diskWarning() []warning {
	if h.Disk.Size == 0 {
		return []warning{{
			id: "disk", title: "This node cannot measure its disk.", advice: "Check that the blob directory is mounted. The log has the cause.",
		}}
	}
	if h.Disk.Free >= h.Disk.Size/100*lowDiskPercent {
		return nil
	}
	return []warning{{
		id: "disk", title: fmt.Sprintf("This node’s disk is nearly full: %s of %s is free.", Size(h.Disk.Free), Size(h.Disk.Size)),
		advice: "Writes fail once it is full. Enlarge it, or have the largest buckets’ owners purge or expire old versions; deleting alone frees nothing where versions are kept.",
		link:   usagePath, linkLabel: "See usage",
	}}
}
