package s3

import (
	"encoding/xml"
	"runtime"
	"strings"
	"testing"

	"cairn/storage"
	"cairn/storage/valid"
)

// The gate makes room for a body by its length, so parsing one must not take much more than that.
func TestNoXMLSwellsInMemory(t *testing.T) {
	const size = maxComposeXML - 100
	fill := func(unit string) string { return strings.Repeat(unit, size/len(unit)) }
	for name, inside := range map[string]string{
		"elements":           fill("<a/>"),
		"components":         fill("<Component/>"),
		"attributes":         "<a" + fill(` b=""`) + "/>",
		"control characters": fill("<a>" + strings.Repeat("\x01", 1000) + "</a>"),
	} {
		body := []byte("<ComposeRequest>" + inside + "</ComposeRequest>")
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		err := decodeXML(body, new(composeRequest))
		runtime.ReadMemStats(&after)
		if used := after.TotalAlloc - before.TotalAlloc; err == nil || used > 2*size {
			t.Errorf("%s: took %d MiB, with the error %v", name, used>>20, err)
		}
	}
}

func TestTheFullestRequestsAreRead(t *testing.T) {
	source := "<Component><Name>k</Name><Bucket>b</Bucket><VersionId>v</VersionId><IfMatch>e</IfMatch><IfNoneMatch>e</IfNoneMatch></Component>"
	part := "<Part><PartNumber>1</PartNumber><ETag>e</ETag><ChecksumCRC32/><ChecksumCRC32C/><ChecksumCRC64NVME/><ChecksumSHA1/><ChecksumSHA256/></Part>"
	object := "<Object><Key>" + strings.Repeat("\x01", valid.MaxKeyBytes) + "</Key></Object>"
	for name, inside := range map[string]string{
		"compose":    strings.Repeat(source, storage.MaxSources),
		"completion": strings.Repeat(part, storage.MaxParts),
		"deletion":   strings.Repeat(object, maxBatchKeys),
	} {
		if err := decodeXML([]byte("<Root>"+inside+"</Root>"), new(struct{ XMLName xml.Name })); err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}
}
