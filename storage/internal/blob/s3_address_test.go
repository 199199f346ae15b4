package blob_test

import (
	"fmt"
	"strings"
	"testing"

	"cairn/storage/internal/blob"
)

func TestTheAddressStyleIsCheckedAndIsNoPartOfAStoresPlace(t *testing.T) {
	const place = "https://s3.example.com/blobs/site"
	for url, want := range map[string]string{
		place:                               place,
		place + "?style=host":               place,
		place + "?region=eu&style=path":     place,
		place + "?style=virtual":            "style=host|path",
		"http://127.0.0.1/blobs?style=host": "not an IP address",
		"http://[::1]:90/blobs?style=host":  "not an IP address",
		"http://s3.test/My_Blob?style=host": "lower-case letters",
	} {
		address, err := blob.ParseAddress(url, blob.Credentials{AccessKey: "key", SecretKey: "secret"})
		if want == place && (err != nil || address.String() != place) {
			t.Errorf("%s is read as %s, %v", url, address, err)
		}
		if want != place && !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%s gives %v, want %q", url, err, want)
		}
	}
}
