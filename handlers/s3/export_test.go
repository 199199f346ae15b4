package s3

import "net/http"

// OperationNames lists all that the endpoint does.
func OperationNames() (names []string) {
	for _, op := range operations {
		names = append(names, op.name)
	}
	return names
}

// OperationFor names the operation that would serve a request, or gives the reason why none would.
func OperationFor(r *http.Request) string {
	c := &call{endpoint: &endpoint{}, r: r}
	if err := c.address(); err != nil {
		return err.Error()
	}
	op, err := classify(c)
	if err != nil {
		return err.Error()
	}
	return op.name
}
