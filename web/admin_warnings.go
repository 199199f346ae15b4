package web

import (
	"fmt"
	"slices"
	"time"

	"cairn/storage"
	"cairn/storage/worker"
)

// The levels at which the dashboard warns. docs/monitoring.md lists them.
const (
	manyErrors       = 10
	manyErrorPercent = 1
	largeBacklog     = 25_000
)

// warning says what is wrong and what to do, and perhaps where.
type warning struct {
	id, title, advice string
	link, linkLabel   string
}

func (h Health) warnings() []warning {
	all := slices.Concat(h.commitWarning(), damageWarning(h.Damage), h.diskWarning(), h.holdWarning(), h.erasedEarlyWarning(),
		h.errorWarning(), h.backlogWarning(), sitesWarnings(h.Sites))
	for _, status := range h.Workers {
		all = append(all, workerWarning(status)...)
	}
	return all
}

func (h Health) errorWarning() []warning {
	recent := h.recent().Both()
	if recent.Failed < manyErrors || 100*recent.Failed < manyErrorPercent*recent.Total() {
		return nil
	}
	return []warning{{
		id: "errors", title: fmt.Sprintf("%s failed in the last %d minutes (%s).", Count(recent.Failed, "request"), recentMinutes, percentOf(recent.Failed, recent.Total())),
		advice: "Look in the log for lines at level ERROR, which give each cause. Check the database and the disk first.",
	}}
}

// backlogWarning warns of a large backlog of markers that is growing. It does not count markers that are too young
// to reap.
func (h Health) backlogWarning() []warning {
	now, before := h.Usage.Extraneous(), h.HourTrend[0].Backlog
	if now-h.Waiting < largeBacklog || now <= before || now < h.HourTrend[len(h.HourTrend)-recentMinutes].Backlog {
		return nil
	}
	advice := "Run a pass now. If it keeps growing, look for a client that deletes the same keys again and again."
	switch {
	case h.Ready() < largeBacklog:
		advice = "Much of it is in buckets with background reaping off. Ask their owners to switch it on."
	case h.reaper().Paused:
		advice = "Resume the reaper."
	}
	return []warning{{
		id: "backlog", title: fmt.Sprintf("The backlog has grown from %s to %s in an hour.", number(before), Count(now, "marker")),
		advice: advice, link: ReaperPath + "#backlogs", linkLabel: "See the buckets",
	}}
}

func workerWarning(status worker.Status) []warning {
	w := warning{id: "worker-" + status.Name, link: workerURL(status.Name), linkLabel: "See its passes"}
	switch {
	case status.Paused:
		w.title, w.advice = "Worker paused: "+status.Title+".", "Its work piles up, also across restarts, until you resume it."
	case status.Overdue:
		w.title, w.advice = "Worker overdue: "+status.Title+".", "No node has started its pass. Look in the log for “background work”, and restart Cairn if nothing explains it."
	case status.Failing():
		w.title, w.advice = "Worker failing: "+status.Title+".", "It tries again within a minute. Fix the cause: "+status.Last.Error
	default:
		return nil
	}
	return []warning{w}
}

func (h Health) commitWarning() []warning {
	if h.Stuck.Count == 0 {
		return nil
	}
	advice := "Files can still be read. Check the database's disk and its log."
	if h.Stuck.OnStandby {
		advice = "The database is waiting for its synchronous standby. Files can still be read. " +
			"Bring the standby back, or take it out of synchronous_standby_names."
	}
	title := fmt.Sprintf("Writes are stuck: a commit has waited for %s.", h.Stuck.Longest.Round(time.Second))
	return []warning{{id: "commits", title: title, advice: advice}}
}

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
		advice: "New content is refused once only the reserve is left. Enlarge it, or have the largest buckets’ owners erase what they do not need; deleting and purging alone free nothing while that can be undone.",
		link:   usagePath, linkLabel: "See usage",
	}}
}

// NodeStorage is the disks and the blob stores, as the node that serves the page finds them.
type NodeStorage struct {
	Disks  []storage.DiskStatus
	Stores []storage.BlobStoreStatus
	// Crowding is nil unless protected content is filling a disk.
	Crowding *storage.Crowding
}

// warningsWith returns the node's warnings and then the site's. The node's come first, since they are the likely
// cause of the others.
func (n NodeStorage) warningsWith(h Health) []warning {
	reserves, rest := n.reserveWarnings(), h.warnings()
	if len(reserves) > 0 || n.dirIsAway() {
		rest = slices.DeleteFunc(rest, func(w warning) bool { return w.id == "disk" })
	}
	return slices.Concat(n.storeWarnings(), reserves, n.crowdingWarning(), rest)
}

func (n NodeStorage) dirIsAway() bool {
	return slices.ContainsFunc(n.Stores, func(store storage.BlobStoreStatus) bool { return store.IsDir() && store.Problem != "" })
}

func (n NodeStorage) storeWarnings() (all []warning) {
	for _, store := range n.Stores {
		if store.Problem == "" {
			continue
		}
		title := fmt.Sprintf("This node cannot reach the S3 blob store at %s.", store.Place)
		remedy := "Check that the service is up, and that the key still works."
		if store.IsDir() {
			title = fmt.Sprintf("This node cannot reach the blob directory %s.", store.Place)
			remedy = "Check that its disk is mounted."
		}
		all = append(all, warning{
			id: "store-" + store.Name, title: title,
			advice: "Files over 4 KiB cannot be read from it or written to it. " + remedy +
				" Cairn carries on by itself when it returns. The cause: " + store.Problem + ".",
		})
	}
	return all
}

// reserveWarnings has one warning for each disk that is under pressure.
func (n NodeStorage) reserveWarnings() (all []warning) {
	for _, disk := range n.Disks {
		if !disk.UnderPressure() || disk.Use == storage.BlobDisk && n.dirIsAway() {
			continue
		}
		if n.sharesOneDisk() && len(all) > 0 {
			continue
		}
		all = append(all, n.reserveWarning(disk))
	}
	return all
}

func (n NodeStorage) sharesOneDisk() bool {
	return len(n.Disks) == 2 && n.Disks[0].Device == n.Disks[1].Device
}

func (n NodeStorage) reserveWarning(disk storage.DiskStatus) warning {
	name := "The disk of the " + disk.Use
	if n.sharesOneDisk() {
		name = "This node’s disk"
	}
	figures := fmt.Sprintf("%s of %s is free at %s, and the reserve is %s.", Size(disk.Free), Size(disk.Size), disk.Dir, Size(disk.Reserve))
	if disk.LacksInodes(2 * disk.ReservedInodes) {
		figures = fmt.Sprintf("It has too many files: %s of %s inodes are free at %s, and the reserve is %s.",
			number(disk.FreeInodes), number(disk.Inodes), disk.Dir, number(disk.ReservedInodes))
	}
	w := warning{id: "disk-" + disk.Use, link: usagePath, linkLabel: "See usage"}
	w.title = name + " is nearly full, and new content may soon be refused."
	if disk.Full() {
		w.title = name + " is full, and new content is refused."
	}
	w.advice = figures + " Reading, deleting, recovering and erasing still work, and erased space comes back within seconds. " +
		"Erase what is not needed, remove other programs’ files or enlarge the disk; deleting and purging alone free nothing while that can be undone."
	return w
}

// reserveNote ends the line under the free space, which is that of the first disk.
func (n NodeStorage) reserveNote() string {
	if len(n.Disks) == 0 || n.Disks[0].Reserve == 0 {
		return ""
	}
	return "; " + Size(n.Disks[0].Reserve) + " reserve"
}
