package console

import (
	"fmt"
	"hash/fnv"
	"path"
	"strings"
)

// entryName turns a key, less the folder being downloaded, into a path that
// stays inside the folder it is unpacked in, on any system.
func entryName(relative string) string {
	segments := strings.Split(relative, "/")
	for i, segment := range segments {
		if isFolderEnd := segment == "" && i > 0 && i == len(segments)-1; !isFolderEnd {
			segments[i] = safeSegment(segment)
		}
	}
	return strings.Join(segments, "/")
}

// safeSegment tags a segment that it had to change, so that two keys do not end
// up with one name, and the archive need not remember the names it has used.
func safeSegment(segment string) string {
	safe := strings.Map(func(r rune) rune {
		if r < ' ' || r == 0x7F || r == '\\' || r == ':' {
			return '_'
		}
		return r
	}, segment)
	if strings.Trim(safe, ". ") == "" {
		safe = "_"
	}
	if safe == segment {
		return segment
	}
	return tagged(safe, segment)
}

// tagged puts a digest of original before name's extension.
func tagged(name, original string) string {
	digest := fnv.New32a()
	_, _ = digest.Write([]byte(original))
	extension := path.Ext(name)
	return fmt.Sprintf("%s~%08x%s", strings.TrimSuffix(name, extension), digest.Sum32(), extension)
}
