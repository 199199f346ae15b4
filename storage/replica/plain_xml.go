package replica

import (
	"bytes"
	"io"
	"net/http"
	"regexp"
)

// maxKeyReply bounds a reply that names one key. That includes the spaces which S3 sends while it completes an upload.
const maxKeyReply = 1 << 20

// outsideXML matches the characters that a key may hold and XML 1.0 may not, raw or as hexadecimal or decimal references.
// It also matches references to tabs and line ends, which are no loss here.
var outsideXML = regexp.MustCompile(`[\x00-\x08\x0b\x0c\x0e-\x1f\x{fffe}\x{ffff}]|(?i)&#x0*(1?[0-9a-f]|fff[ef]);|&#0*([12]?[0-9]|3[01]|6553[45]);`)

// makeParsable rewrites the replies that repeat a key unencoded: errors, and the start and end of an
// upload in parts. encoding/xml refuses them if the key holds a control character, and nothing reads that key.
func makeParsable(request *http.Request, response *http.Response) error {
	if request.Method != http.MethodPost && response.StatusCode < http.StatusBadRequest {
		return nil
	}
	original := response.Body
	defer original.Close()
	body, err := io.ReadAll(io.LimitReader(original, maxKeyReply))
	if err != nil {
		return err
	}
	response.Body = io.NopCloser(bytes.NewReader(outsideXML.ReplaceAll(body, []byte("?"))))
	return nil
}
