package main

import (
	"archive/zip"
	"bytes"
	"embed"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strings"
	"time"
)

//go:embed documents
var documentFiles embed.FS

// writtenDocuments returns the files in the folder documents, by their paths inside it.
func writtenDocuments() (files, error) {
	all := files{}
	err := fs.WalkDir(documentFiles, "documents", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		all[strings.TrimPrefix(name, "documents/")], err = documentFiles.ReadFile(name)
		return err
	})
	return all, err
}

func zipOf(all files, modified time.Time) ([]byte, error) {
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for _, name := range slices.Sorted(maps.Keys(all)) {
		entry, err := archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: modified})
		if err != nil {
			return nil, err
		}
		if _, err := entry.Write(all[name]); err != nil {
			return nil, err
		}
	}
	err := archive.Close()
	return file.Bytes(), err
}

const leafletPage = `q 483 0 0 322 56 400 cm /Photo Do Q
BT /Bold 28 Tf 56 755 Td (North shore circuit) Tj ET
BT /Bold 13 Tf 56 362 Td (10.4 km, 549 m of climb, about three hours) Tj ET
BT /Plain 12 Tf 22 TL 56 352 Td
(1.  Leave the car park by the gate, and follow the shore to the footbridge.) '
(2.  Climb beside the waterfall, with the stream on your left.) '
(3.  At the old sheepfold, turn east and follow the cairns to the summit.) '
(4.  Go down the broad south ridge, and back through the pines.) '
ET`

// leaflet is a PDF of one page. Its photo must be wider than it is high.
func leaflet(photo []byte) []byte {
	stream := func(keys, content string) string {
		return fmt.Sprintf("<< %s /Length %d >>\nstream\n%s\nendstream", keys, len(content), content)
	}
	objects := []string{
		"<< /Type /Catalog /Pages 2 0 R >>",
		"<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
		"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Contents 4 0 R " +
			"/Resources << /XObject << /Photo 5 0 R >> /Font << /Plain 6 0 R /Bold 7 0 R >> >> >>",
		stream("", leafletPage),
		stream(fmt.Sprintf("/Subtype /Image /Width %d /Height %d /ColorSpace /DeviceRGB /BitsPerComponent 8 /Filter /DCTDecode",
			longSide, shortSide), string(photo)),
		"<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>",
		"<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica-Bold >>",
	}
	file := []byte("%PDF-1.4\n")
	index := fmt.Appendf(nil, "xref\n0 %d\n0000000000 65535 f \n", len(objects)+1)
	for i, object := range objects {
		index = fmt.Appendf(index, "%010d 00000 n \n", len(file))
		file = fmt.Appendf(file, "%d 0 obj\n%s\nendobj\n", i+1, object)
	}
	return fmt.Appendf(file, "%strailer\n<< /Size %d /Root 1 0 R >>\nstartxref\n%d\n%%%%EOF\n", index, len(objects)+1, len(file))
}
