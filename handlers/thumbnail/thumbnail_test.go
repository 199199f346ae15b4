package thumbnail

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"image"
	"image/color"
	"image/draw"
	"image/gif"
	"image/jpeg"
	"image/png"
	"io"
	"os"
	"runtime"
	"slices"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"golang.org/x/image/bmp"
	"golang.org/x/image/tiff"
)

var colours = map[rune]color.RGBA{
	'R': {255, 0, 0, 255}, 'G': {0, 255, 0, 255}, 'B': {0, 0, 255, 255}, 'W': {255, 255, 255, 255},
}

// quarters is red and green above, and blue and white below. The files in testdata show it at 64 by 32 pixels.
func quarters(width, height int) image.Image {
	picture := image.NewRGBA(image.Rect(0, 0, width, height))
	for i, name := range "RGBW" {
		quarter := image.Rect(0, 0, width/2, height/2).Add(image.Pt(i%2*width/2, i/2*height/2))
		draw.Draw(picture, quarter, image.NewUniform(colours[name]), image.Point{}, draw.Src)
	}
	return picture
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// samples returns the picture of quarters in every format.
func samples(t testing.TB) map[string][]byte {
	t.Helper()
	picture, files := quarters(64, 32), map[string][]byte{}
	for name, encode := range map[string]func(io.Writer) error{
		"baseline.jpg": func(w io.Writer) error { return jpeg.Encode(w, picture, nil) },
		"plain.png":    func(w io.Writer) error { return png.Encode(w, picture) },
		"plain.gif":    func(w io.Writer) error { return gif.Encode(w, picture, nil) },
		"plain.bmp":    func(w io.Writer) error { return bmp.Encode(w, picture) },
		"plain.tiff":   func(w io.Writer) error { return tiff.Encode(w, picture, nil) },
		"deflate.tiff": func(w io.Writer) error { return tiff.Encode(w, picture, &tiff.Options{Compression: tiff.Deflate}) },
	} {
		var file bytes.Buffer
		must(t, encode(&file))
		files[name] = file.Bytes()
	}
	for _, name := range []string{"progressive.jpg", "lossy.webp", "lossless.webp"} {
		file, err := os.ReadFile("testdata/" + name)
		must(t, err)
		files[name] = file
	}
	return files
}

type inMemory struct{ io.ReaderAt }

func (inMemory) Close() error { return nil }

func sourceOf(id string, file []byte) Source {
	return Source{ID: id, Bytes: int64(len(file)), Open: func() (Content, error) { return inMemory{bytes.NewReader(file)}, nil }}
}

// describe makes a small thumbnail, and returns its size and the colours of its quarters.
func describe(t *testing.T, file []byte) string {
	t.Helper()
	made, err := NewMaker().Get(t.Context(), sourceOf("", file), Small)
	if err != nil {
		return err.Error()
	}
	picture, _, err := image.Decode(bytes.NewReader(made.Bytes))
	must(t, err)
	width, height := picture.Bounds().Dx(), picture.Bounds().Dy()
	description := fmt.Sprintf("%dx%d ", width, height)
	for i := range 4 {
		r, g, b, _ := picture.At(width/4+i%2*width/2, height/4+i/2*height/2).RGBA()
		for name, c := range colours {
			if (r > 0x8000) == (c.R > 0) && (g > 0x8000) == (c.G > 0) && (b > 0x8000) == (c.B > 0) {
				description += string(name)
			}
		}
	}
	return description
}

func TestEveryFormatGetsAThumbnail(t *testing.T) {
	for name, file := range samples(t) {
		if got := describe(t, file); got != "64x32 RGBW" {
			t.Errorf("%s gives %s", name, got)
		}
	}
}

func TestAThumbnailKeepsThePicturesShape(t *testing.T) {
	for size, want := range map[image.Point]string{{2000, 1500}: "480x360 RGBW", {400, 600}: "320x480 RGBW", {4800, 80}: "480x8 RGBW"} {
		var file bytes.Buffer
		must(t, bmp.Encode(&file, quarters(size.X, size.Y)))
		if got := describe(t, file.Bytes()); got != want {
			t.Errorf("%v gives %s, want %s", size, got, want)
		}
	}
}

func TestTransparencyIsKept(t *testing.T) {
	var file bytes.Buffer
	must(t, png.Encode(&file, image.NewNRGBA(image.Rect(0, 0, 1000, 2))))
	made, err := NewMaker().Get(t.Context(), sourceOf("", file.Bytes()), Small)
	must(t, err)
	picture, err := png.Decode(bytes.NewReader(made.Bytes))
	must(t, err)
	if _, _, _, alpha := picture.At(0, 0).RGBA(); alpha != 0 || made.ContentType != "image/png" {
		t.Errorf("the %s has an alpha of %d", made.ContentType, alpha)
	}
}

// directory writes a TIFF header, and a directory whose entries are each a tag and a short.
func directory(order binary.AppendByteOrder, entries ...[2]uint16) []byte {
	file := []byte("MM")
	if order == binary.LittleEndian {
		file = []byte("II")
	}
	file = order.AppendUint32(order.AppendUint16(file, 42), 8)
	file = order.AppendUint16(file, uint16(len(entries)))
	for _, entry := range entries {
		file = order.AppendUint16(order.AppendUint16(file, entry[0]), 3)
		file = append(order.AppendUint16(order.AppendUint32(file, 1), entry[1]), 0, 0)
	}
	return append(file, 0, 0, 0, 0)
}

func withExif(file, exif []byte) []byte {
	length := binary.BigEndian.AppendUint16(nil, uint16(2+len(exifPrefix)+len(exif)))
	return slices.Concat(file[:2], []byte{0xFF, 0xE1}, length, []byte(exifPrefix), exif, file[2:])
}

func pngChunk(name string, body []byte) []byte {
	chunk := append(binary.BigEndian.AppendUint32(nil, uint32(len(body))), name...)
	chunk = append(chunk, body...)
	return binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(chunk[4:]))
}

// pngHeaderEnd is where a PNG's second chunk begins.
const pngHeaderEnd = 33

func TestPicturesAreTurnedUpright(t *testing.T) {
	files := samples(t)
	// Exif names the sides on which the first row and the first column belong. For 6 they are the right and the top.
	for orientation, want := range map[uint16]string{
		0: "64x32 RGBW", 1: "64x32 RGBW", 2: "64x32 GRWB", 3: "64x32 WBGR", 4: "64x32 BWRG",
		5: "32x64 RBGW", 6: "32x64 BRWG", 7: "32x64 WGBR", 8: "32x64 GWRB", 9: "64x32 RGBW",
	} {
		little := directory(binary.LittleEndian, [2]uint16{271, 0}, [2]uint16{tagOrientation, orientation})
		big := directory(binary.BigEndian, [2]uint16{tagOrientation, orientation})
		inWebP := slices.Concat(files["lossless.webp"], []byte("EXIF"), binary.LittleEndian.AppendUint32(nil, uint32(len(big))), big)
		binary.LittleEndian.PutUint32(inWebP[4:], uint32(len(inWebP)-8))
		for name, file := range map[string][]byte{
			"little-endian JPEG": withExif(files["baseline.jpg"], little),
			"big-endian JPEG":    withExif(files["progressive.jpg"], big),
			"PNG":                slices.Insert(slices.Clone(files["plain.png"]), pngHeaderEnd, pngChunk("eXIf", big)...),
			"WebP":               inWebP,
		} {
			if got := describe(t, file); got != want {
				t.Errorf("a %s with orientation %d gives %s, want %s", name, orientation, got, want)
			}
		}
	}
	if got := describe(t, withExif(files["baseline.jpg"], []byte("MM\x00*\xFF\xFF\xFF\xFF"))); got != "64x32 RGBW" {
		t.Errorf("a JPEG with malformed Exif gives %s", got)
	}
}

// greyTIFF describes one strip of pixels, which begins after the directory.
func greyTIFF(width, height, compression, orientation uint16) []byte {
	const directoryEnd = 8 + 2 + 8*12 + 4
	return directory(binary.BigEndian, [][2]uint16{
		{256, width}, {257, height}, {258, 8}, {tagCompression, compression}, {262, 1}, {273, directoryEnd},
		{tagOrientation, orientation}, {279, width * height},
	}...)
}

func TestATIFFIsTurnedUpright(t *testing.T) {
	file := append(greyTIFF(32, 16, 1, 6), bytes.Repeat([]byte{255}, 32*16)...)
	if got := describe(t, file); got != "16x32 WWWW" {
		t.Errorf("it gives %s", got)
	}
}

// claiming changes the size that a JPEG's frame gives.
func claiming(file []byte, marker byte, width, height uint16) []byte {
	file = slices.Clone(file)
	frame := bytes.Index(file, []byte{0xFF, marker})
	binary.BigEndian.PutUint16(file[frame+5:], height)
	binary.BigEndian.PutUint16(file[frame+7:], width)
	return file
}

func pngClaiming(file []byte, width, height uint32, depth byte) []byte {
	size := binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint32(nil, width), height)
	return slices.Concat(file[:8], pngChunk("IHDR", append(size, depth, 2, 0, 0, 0)), file[pngHeaderEnd:])
}

func TestPhotosOfEveryOrdinarySizeAreAccepted(t *testing.T) {
	files := samples(t)
	for _, size := range [][2]uint16{{4032, 3024}, {6000, 4000}, {8160, 6144}, {16000, 3000}} {
		for marker, name := range map[byte]string{markerBaseline: "baseline.jpg", markerProgressive: "progressive.jpg"} {
			if _, err := read(sourceOf("", claiming(files[name], marker, size[0], size[1])), readHeader); err != nil {
				t.Errorf("%s of %v: %v", name, size, err)
			}
		}
	}
}

func TestHugeAndMalformedPicturesAreRefusedInLittleMemory(t *testing.T) {
	files := samples(t)
	progressive := files["progressive.jpg"]
	lastScan, end := bytes.LastIndex(progressive, []byte{0xFF, markerScan}), len(progressive)-2
	manyScans := slices.Concat(progressive[:end], bytes.Repeat(progressive[lastScan:end], 5000), progressive[end:])
	hugeWebP := slices.Clone(files["lossless.webp"])
	binary.LittleEndian.PutUint32(hugeWebP[21:], 7999<<14|7999)
	bad := map[string][]byte{
		"empty":                   {},
		"text":                    []byte("This is no picture."),
		"JPEG bomb":               claiming(files["baseline.jpg"], markerBaseline, 60000, 60000),
		"progressive JPEG bomb":   claiming(progressive, markerProgressive, 8300, 8300),
		"JPEG with many scans":    manyScans,
		"PNG bomb":                pngClaiming(files["plain.png"], 30000, 30000, 8),
		"PNG bomb with deep hues": pngClaiming(files["plain.png"], 8000, 8000, 16),
		"PNG of one long row":     pngClaiming(files["plain.png"], 60_000_000, 1, 8),
		"GIF bomb":                slices.Concat([]byte("GIF89a\xFF\xFF\xFF\xFF"), files["plain.gif"][10:]),
		"WebP bomb":               hugeWebP,
		"TIFF of one huge strip":  greyTIFF(8000, 8000, 8, 1),
	}
	for name, file := range files {
		bad["half of "+name] = file[:len(file)/2]
	}
	for name, file := range bad {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := NewMaker().Get(t.Context(), sourceOf(name, file), Small)
		runtime.ReadMemStats(&after)
		if allocated := after.TotalAlloc - before.TotalAlloc; !errors.Is(err, ErrUnusable) || allocated > 1<<20 {
			t.Errorf("%s: %v, after allocating %d bytes", name, err, allocated)
		}
	}
}

func TestADecodersPanicIsThePicturesFault(t *testing.T) {
	_, err := read(sourceOf("", nil), func(*io.SectionReader) (header, error) { panic("index out of range") })
	if !errors.Is(err, ErrUnusable) {
		t.Errorf("got %v", err)
	}
}

type failing struct{ err error }

func (f failing) ReadAt([]byte, int64) (int, error) { return 0, f.err }

func TestOnlyLastingOutcomesAreCached(t *testing.T) {
	maker, file, errAway := NewMaker(), samples(t)["plain.png"], errors.New("the disk is away")
	away := func(id string) error {
		source := Source{ID: id, Bytes: 100, Open: func() (Content, error) { return inMemory{failing{errAway}}, nil }}
		_, err := maker.Get(t.Context(), source, Small)
		return err
	}
	if err := away("good"); !errors.Is(err, errAway) || errors.Is(err, ErrUnusable) {
		t.Errorf("a failed read gives %v", err)
	}
	_, err := maker.Get(t.Context(), sourceOf("good", file), Small)
	must(t, err)
	must(t, away("good"))

	_, _ = maker.Get(t.Context(), sourceOf("bad", file[:50]), Small)
	if err := away("bad"); !errors.Is(err, ErrUnusable) {
		t.Errorf("a malformed picture is read again: %v", err)
	}
}

// slow takes a minute over each read.
type slow struct{ io.ReaderAt }

func (s slow) ReadAt(buffer []byte, offset int64) (int, error) {
	time.Sleep(time.Minute)
	return s.ReaderAt.ReadAt(buffer, offset)
}

func TestAPictureThatTookTooLongIsTriedAgainLater(t *testing.T) {
	file := samples(t)["plain.png"]
	synctest.Test(t, func(t *testing.T) {
		maker, slowly := NewMaker(), sourceOf("a", file)
		slowly.Open = func() (Content, error) { return inMemory{slow{bytes.NewReader(file)}}, nil }
		for _, source := range []Source{slowly, sourceOf("a", file)} {
			if _, err := maker.Get(t.Context(), source, Small); !errors.Is(err, errTooSlow) {
				t.Errorf("got %v", err)
			}
		}
		time.Sleep(slowRest)
		_, err := maker.Get(t.Context(), sourceOf("a", file), Small)
		must(t, err)
	})
}

func TestTheCacheDropsTheLeastRecentlyUsed(t *testing.T) {
	entry := outcome{thumbnail: Thumbnail{Bytes: make([]byte, 1000)}}
	c := newCache(3 * entry.bytes())
	for _, id := range []string{"a", "b", "b", "c"} {
		c.remember(cacheKey{id, Small}, entry)
	}
	c.get(cacheKey{"a", Small})
	c.remember(cacheKey{"d", Small}, entry)
	if want := []cacheKey{{"c", Small}, {"a", Small}, {"d", Small}}; !slices.Equal(c.entries.Keys(), want) {
		t.Errorf("it holds %v, want %v", c.entries.Keys(), want)
	}
}

func TestARefusalDoesNotWaitForOtherPictures(t *testing.T) {
	maker, files := NewMaker(), samples(t)
	taken := int64(0)
	for maker.decoding.TryAcquire(1) {
		taken++
	}
	var waiting sync.WaitGroup
	for i := range 300 {
		waiting.Go(func() {
			if _, err := maker.Get(t.Context(), sourceOf(fmt.Sprint(i), files["baseline.jpg"]), Small); err != nil {
				t.Errorf("picture %d: %v", i, err)
			}
		})
	}
	bomb := sourceOf("bomb", pngClaiming(files["plain.png"], 30000, 30000, 8))
	if _, err := maker.Get(t.Context(), bomb, Small); !errors.Is(err, ErrUnusable) {
		t.Errorf("the bomb gives %v", err)
	}
	maker.decoding.Release(taken)
	waiting.Wait()

	must(t, maker.waiting.Acquire(t.Context(), maxWaiting))
	if _, err := maker.Get(t.Context(), sourceOf("late", files["baseline.jpg"]), Small); !errors.Is(err, ErrBusy) {
		t.Errorf("with the line full, a picture gives %v", err)
	}
}

func FuzzAnyFileGetsAThumbnailOrIsUnusable(f *testing.F) {
	for _, file := range samples(f) {
		f.Add(file)
	}
	f.Fuzz(func(t *testing.T, file []byte) {
		made, err := NewMaker().Get(t.Context(), sourceOf("", file), Small)
		if errors.Is(err, ErrUnusable) {
			return
		}
		must(t, err)
		config, _, err := image.DecodeConfig(bytes.NewReader(made.Bytes))
		if err != nil || max(config.Width, config.Height) > int(Small) {
			t.Errorf("the thumbnail is %+v: %v", config, err)
		}
	})
}

func BenchmarkPhotoOf12Megapixels(b *testing.B) {
	var file bytes.Buffer
	must(b, jpeg.Encode(&file, quarters(4032, 3024), nil))
	for b.Loop() {
		_, err := NewMaker().Get(b.Context(), sourceOf("", file.Bytes()), Small)
		must(b, err)
	}
}
