package s3

import (
	"cmp"
	"net/http"
	"strings"

	"cairn/handlers/s3/s3err"
)

const standardClass = "STANDARD"

// storageClassIn reads x-amz-storage-class from headers or form fields. It returns "" for the standard class.
// Cairn keeps all bytes alike, so it takes the classes that Amazon can read at once, and stores them as labels.
func storageClassIn(header http.Header) (string, error) {
	switch class := strings.ToUpper(header.Get("X-Amz-Storage-Class")); class {
	case "", standardClass:
		return "", nil
	case "STANDARD_IA", "ONEZONE_IA", "REDUCED_REDUNDANCY", "INTELLIGENT_TIERING", "GLACIER_IR":
		return class, nil
	case "GLACIER", "DEEP_ARCHIVE":
		// Clients would not read an object with such a label until it was restored.
		return "", s3err.NotImplemented.New("Cairn has no archive, and so no storage class %s.", class).With("Header", "x-amz-storage-class")
	default:
		return "", s3err.InvalidStorageClass.New("%q is not a storage class that Cairn takes.", class)
	}
}

func (x *document) storageClass(class string) { x.text("StorageClass", cmp.Or(class, standardClass)) }
