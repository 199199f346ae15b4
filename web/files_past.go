package web

import (
	"time"

	"cairn/storage"
	"cairn/storage/activity"
)

// Past is a folder as it was at the time At, or one file if Key is set. At is zero until the user chooses a time.
type Past struct {
	Listing
	Form Form
	At   time.Time
	Zone *time.Location
	Gaps storage.Gaps

	Moments activity.Moments
	// KeyLabels names, by id, the access keys among the moments' authors.
	KeyLabels map[string]string

	Key     string
	File    *storage.Version
	Preview Preview
}

var pastPresets = []string{"15 minutes ago", "1 hour ago", "1 day ago", "7 days ago"}

// Instant writes At with full precision, in the viewer's time zone.
func (p Past) Instant() string {
	if _, offset := p.At.In(p.Zone).Zone(); offset%60 != 0 { // RFC 3339 has no seconds in an offset
		return ExactInstant(p.At)
	}
	return p.At.In(p.Zone).Format(time.RFC3339Nano)
}

// URL returns the address of one of the bucket's routes, for the same time in the past.
func (p Past) URL(route string, query ...string) string {
	if !p.At.IsZero() {
		query = append(query, "at", p.Instant(), "zone", p.Zone.String())
	}
	return BucketURL(p.Bucket.Name, route, query...)
}

func (p Past) place() string {
	if p.Key != "" {
		return p.Key
	}
	return p.Folder
}

func (p Past) noun() string {
	if p.Key != "" {
		return "file"
	}
	return "folder"
}

func (p Past) presentURL() string {
	if p.Key != "" {
		return ObjectURL(p.Bucket.Name, p.Key, "")
	}
	return FilesURL(p.Bucket.Name, p.Folder)
}

func (p Past) folderURL(folder string) string { return p.URL("past", "prefix", folder) }

func (p Past) rollbackURL() string {
	return BucketURL(p.Bucket.Name, "recovery", "kind", "rollback", "folder", p.Folder, "to", p.Instant(), "zone", p.Zone.String())
}

func (p Past) linkTo(row Row) string {
	if row.IsFolder {
		return p.folderURL(row.Key)
	}
	return p.URL("past", "key", row.Key)
}

func (p Past) downloadOf(row Row) string {
	if row.IsFolder {
		return p.URL("zip", "prefix", p.Folder, "folder", row.Key)
	}
	return versionURL(p.Bucket.Name, "download", row.Key, row.Version)
}

func (p Past) fileURL(route string) string {
	return versionURL(p.Bucket.Name, route, p.Key, p.File.Seq.String())
}
