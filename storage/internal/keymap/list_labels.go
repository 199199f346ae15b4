package keymap

import (
	"cmp"
	"fmt"
	"strings"

	"cairn/storage/checksum"
)

// Labels are what an S3 listing says about a version's checksum and storage class.
// In the database they are one text with three fields, such as "SHA256,composite,STANDARD_IA".
type Labels struct {
	Algorithm checksum.Algorithm
	// Composite is true of a checksum of the parts' checksums.
	Composite bool
	// StorageClass is empty for the standard class.
	StorageClass string
}

// labelsColumn makes the text for the row v of versions. It must agree with Version.labels.
const labelsColumn = `concat(v.checksum->>'algorithm', ',',
	CASE WHEN strpos(v.checksum->>'value', '-') > 0 THEN 'composite' END, ',', v.metadata->>'class')`

func (v *Version) labels() string {
	var kind string
	if v.Checksum.Composite() {
		kind = "composite"
	}
	return string(v.Checksum.Algorithm) + "," + kind + "," + v.Metadata.StorageClass
}

// Scan reads the text. Like Version.Sum, it gives CRC32C where the writer chose no checksum.
func (l *Labels) Scan(source any) error {
	text, isText := source.(string)
	if !isText {
		return fmt.Errorf("cannot read %T as a version's labels", source)
	}
	algorithm, rest, _ := strings.Cut(text, ",")
	kind, class, _ := strings.Cut(rest, ",")
	*l = Labels{Algorithm: cmp.Or(checksum.Algorithm(algorithm), checksum.CRC32C), Composite: kind != "", StorageClass: class}
	return nil
}

// liveLabels returns the value for live.labels. It is NULL unless the decision itself adds the live
// version, since an older version that an undelete uncovers has not been loaded whole.
func (d decision) liveLabels() any {
	if d.added == nil || seqOf(d.change.Add) != seqOf(d.change.After.Live()) {
		return nil
	}
	return d.added.labels()
}
