package console

import (
	"encoding/binary"
	"errors"
	"net/http"
	"strconv"

	"cairn/storage"
	"cairn/storage/checksum"
	"cairn/storage/errs"
	"cairn/storage/history"
)

var (
	errBadOffset    = refusal{http.StatusBadRequest, "the part does not start at one of the file’s boundaries"}
	errPartsChanged = refusal{http.StatusPreconditionFailed, "the stored parts do not add up to the file"}
)

func (r bucketRequest) uploadRef() storage.UploadRef {
	return storage.UploadRef{Bucket: r.bucket.Name, Key: r.key(), ID: r.FormValue("upload")}
}

func (r bucketRequest) number(name string) (int64, error) {
	number, err := strconv.ParseInt(r.FormValue(name), 10, 64)
	if err != nil {
		return 0, errBadForm
	}
	return number, nil
}

// startParts begins a file's upload, or finds the one to continue, and lists the parts that it has.
func (h *console) startParts(r bucketRequest) error {
	size, err := r.number("size")
	if err != nil {
		return err
	}
	if err := h.refuseEarly(r, r.key(), ticked(r, "replace")); err != nil {
		return err
	}
	upload, err := h.store.ResumeUpload(r.ctx(), r.actor, storage.NewUpload{
		Bucket: r.bucket.Name, Key: r.key(), FileSize: size, Metadata: storage.Metadata{ContentType: typeOf(r.key(), r.FormValue("type"))},
	})
	if err != nil {
		return err
	}
	r.Request().Form.Set("upload", upload.ID.String())
	_, parts, err := h.store.Parts(r.ctx(), r.actor, r.uploadRef(), 0, storage.MaxParts)
	if err != nil {
		return err
	}
	file := partedFile{size}
	ranges := make([]partRange, len(parts))
	for i, part := range parts {
		ranges[i] = file.rangeOf(part)
	}
	return r.JSON(http.StatusOK, map[string]any{"id": upload.ID.String(), "grain": file.grain(), "parts": ranges})
}

func (h *console) uploadPart(r bucketRequest) error {
	upload, err := h.store.Upload(r.ctx(), r.actor, r.uploadRef())
	if err != nil {
		return refuseBody(r, err)
	}
	offset, err := r.number("offset")
	if err != nil {
		return refuseBody(r, err)
	}
	file := partedFile{upload.FileSize}
	number, ok := file.numberAt(offset)
	if !ok {
		return refuseBody(r, errBadOffset)
	}
	part, err := h.store.PutPart(r.ctx(), r.actor, r.uploadRef(), number, r.Request().Body, storage.Digests{})
	if err != nil {
		return refuseBody(r, err)
	}
	return r.JSON(http.StatusCreated, file.rangeOf(part))
}

// finishParts joins the parts, if they are the ones that the script has sent or checked.
func (h *console) finishParts(r bucketRequest) error {
	version, err := h.joinParts(r)
	if errors.Is(err, errs.NoSuchUpload) {
		version, err = h.finishedEarlier(r, err)
	}
	switch {
	case err == nil:
		return reportStored(r, version)
	case errors.Is(err, errs.InvalidPart):
		return errPartsChanged
	case errors.Is(err, errs.WouldDestroy):
		return errWouldDestroy
	default:
		return err
	}
}

func (h *console) joinParts(r bucketRequest) (history.Seq, error) {
	upload, parts, err := h.store.Parts(r.ctx(), r.actor, r.uploadRef(), 0, storage.MaxParts)
	if err != nil {
		return history.Seq{}, err
	}
	expected, err := r.number("fingerprint")
	if err != nil {
		return history.Seq{}, err
	}
	chain, complete := partedFile{upload.FileSize}.chain(parts)
	if !complete || int64(fingerprint(chain)) != expected {
		return history.Seq{}, errPartsChanged
	}
	written, err := h.store.CompleteUpload(r.lastingCtx(), r.actor, r.uploadRef(), storage.Completion{
		Parts: chain, AnyPartSize: true, Conditions: r.consentConditions(ticked(r, "replace")),
	})
	if err != nil {
		return history.Seq{}, err
	}
	return written.Seq, nil
}

// finishedEarlier returns the current version if it came from this upload, and otherwise notFound. The script repeats
// its request if it lost the reply.
func (h *console) finishedEarlier(r bucketRequest, notFound error) (history.Seq, error) {
	object, err := h.store.Stat(r.ctx(), r.actor, r.ref(r.key(), ""))
	if err != nil {
		return history.Seq{}, notFound
	}
	assembly, err := h.store.Assembly(r.ctx(), object)
	if err != nil || assembly.Upload == "" || assembly.Upload != r.FormValue("upload") {
		return history.Seq{}, notFound
	}
	return object.Seq, nil
}

// partedFile lays a file over a multipart upload. A part's number gives its
// offset, so parts can differ in size and arrive in any order, and the upload
// alone says which bytes are still missing.
type partedFile struct{ size int64 }

// grain is the distance between the offsets at which a part can start.
func (f partedFile) grain() int64 { return (f.size + storage.MaxParts - 1) / storage.MaxParts }

func (f partedFile) numberAt(offset int64) (number int, ok bool) {
	if offset < 0 || offset >= f.size || offset%f.grain() != 0 {
		return 0, false
	}
	return int(offset/f.grain()) + 1, true
}

// partRange is a part as the upload script sees it: a range of the file, with its checksum.
type partRange struct {
	Offset int64  `json:"offset"`
	Size   int64  `json:"size"`
	CRC32C uint32 `json:"crc32c"`
}

func (f partedFile) rangeOf(part storage.Part) partRange {
	return partRange{Offset: int64(part.Number-1) * f.grain(), Size: part.Size, CRC32C: part.CRC32C}
}

// chain returns the parts that follow one another from the start of the file, and whether they cover all of it. It
// skips a part that begins inside another, as one left over from an earlier attempt may.
func (f partedFile) chain(parts []storage.Part) (chain []storage.Part, complete bool) {
	var end int64
	for _, part := range parts {
		if f.rangeOf(part).Offset == end {
			chain = append(chain, part)
			end += part.Size
		}
	}
	return chain, f.size > 0 && end == f.size
}

// fingerprint is the CRC32C of the parts' CRC32Cs. The script sends it in place of a list of parts, which might
// exceed a proxy's limit on bodies.
func fingerprint(parts []storage.Part) uint32 {
	all := checksum.CRC32C.New()
	for _, part := range parts {
		all.Write(binary.BigEndian.AppendUint32(nil, part.CRC32C))
	}
	return binary.BigEndian.Uint32(all.Sum(nil))
}
