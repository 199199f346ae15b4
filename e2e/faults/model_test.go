package faults_test

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"hash/crc32"
	"maps"
	"net/http"
	"slices"
	"strings"
)

// version is content as its writer knows it. The id is empty until a reply has told it.
type version struct {
	id      string
	content []byte
	// hidden is true if a delete came after it. The markers themselves are the reaper's to take.
	hidden bool
	// digest takes the place of content in a soft-deleted version that was found, since S3 cannot read one.
	digest string
}

// holds reports whether a version that was found has this one's content.
func (v version) holds(found version) bool {
	if found.digest == "" {
		return bytes.Equal(v.content, found.content)
	}
	return found.digest == fmt.Sprint(len(v.content), " ", crc32.Checksum(v.content, crc32.MakeTable(crc32.Castagnoli)))
}

// softDeleted and a key name the key's soft-deleted versions in a folder.
const softDeleted = "soft-deleted "

// folder is what one writer's keys should hold, oldest version first.
type folder map[string][]version

func (f folder) clone() folder {
	cloned := folder{}
	for key, versions := range f {
		cloned[key] = slices.Clone(versions)
	}
	return cloned
}

func (f folder) visible(key string) ([]byte, bool) {
	if last := len(f[key]) - 1; last >= 0 && !f[key][last].hidden {
		return f[key][last].content, true
	}
	return nil, false
}

func (f folder) setHidden(key string, hidden bool) {
	if last := len(f[key]) - 1; last >= 0 {
		f[key][last].hidden = hidden
	}
}

// purge never uncovers what a delete had hidden.
func (f folder) purge(key string, i int) {
	if i > 0 && f[key][i].hidden {
		f[key][i-1].hidden = true
	}
	f.insert(softDeleted+key, f[key][i])
	f[key] = slices.Delete(f[key], i, i+1)
	if len(f[key]) == 0 {
		delete(f, key)
	}
}

// replace removes a key's null version, if it has one.
func (f folder) replace(key string) {
	if len(f[key]) > 0 {
		f[softDeleted+key] = append(f[softDeleted+key], f[key][0])
		delete(f, key)
	}
}

// insert puts a version in its place. Ids sort by age.
func (f folder) insert(name string, v version) {
	f[name] = append(f[name], version{id: v.id, content: v.content})
	slices.SortFunc(f[name], func(a, b version) int { return strings.Compare(a.id, b.id) })
}

// takeSoftDeleted removes all soft-deleted versions, and returns them by key.
func (f folder) takeSoftDeleted() folder {
	taken := folder{}
	for name, versions := range f {
		if key, isSoftDeleted := strings.CutPrefix(name, softDeleted); isSoftDeleted {
			taken[key] = versions
			delete(f, name)
		}
	}
	return taken
}

// explains reports whether the server's folder is this one, with no version more or fewer.
func (f folder) explains(found folder) bool {
	return maps.EqualFunc(f, found, func(want, got []version) bool {
		return want[len(want)-1].hidden == got[len(got)-1].hidden && slices.EqualFunc(want, got, func(want, got version) bool {
			return (want.id == "" || want.id == got.id) && want.holds(got)
		})
	})
}

func (f folder) learnIDs(found folder) {
	for key, versions := range f {
		for i := range versions {
			versions[i].id = found[key][i].id
		}
	}
}

func (f folder) String() string {
	var text strings.Builder
	for _, key := range slices.Sorted(maps.Keys(f)) {
		for _, v := range f[key] {
			fmt.Fprintf(&text, "\n  %s %s: %d bytes, crc %08x, hidden %v %s", key, v.id, len(v.content), crc32.ChecksumIEEE(v.content), v.hidden, v.digest)
		}
	}
	return text.String()
}

type listedEntry struct {
	Key      string
	ID       string `xml:"VersionId"`
	IsLatest bool
}

type listedVersions struct {
	IsTruncated bool
	Versions    []listedEntry `xml:"Version"`
	Markers     []listedEntry `xml:"DeleteMarker"`
}

func (n *node) listVersions(bucket, prefix string) (listed listedVersions, err error) {
	got, err := n.call(http.MethodGet, bucket+"?versions&prefix="+prefix, nil)
	if err == nil {
		err = xml.Unmarshal(got.body, &listed)
	}
	if listed.IsTruncated {
		err = fmt.Errorf("%s has more than a page of versions: the reaper is behind", prefix)
	}
	return listed, err
}

// readFolder downloads every version.
func (n *node) readFolder(bucket, prefix string) (folder, error) {
	listed, err := n.listVersions(bucket, prefix)
	if err != nil {
		return nil, err
	}
	found := folder{}
	for _, entry := range slices.Backward(listed.Versions) {
		got, err := n.call(http.MethodGet, bucket+"/"+entry.Key+"?versionId="+entry.ID, nil)
		if err != nil {
			return nil, err
		}
		found[entry.Key] = append(found[entry.Key], version{id: entry.ID, content: got.body, hidden: !entry.IsLatest})
	}
	return found, nil
}
