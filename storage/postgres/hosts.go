package postgres

import (
	"cmp"
	"net"
	"net/url"
	"regexp"
	"strings"
)

var hostList = regexp.MustCompile(`^(postgres(?:ql)?://(?:[^/?]*@)?)([^/?@]*,[^/?@]*)(/[^?]*)?(?:\?(.*))?$`)

// spellOutHosts moves libpq's HOST:PORT,HOST:PORT into the query, the only place in a URL where lib/pq takes a list.
func spellOutHosts(databaseURL string) string {
	match := hostList.FindStringSubmatch(databaseURL)
	if match == nil {
		return databaseURL
	}
	var hosts, ports []string
	for entry := range strings.SplitSeq(match[2], ",") {
		host, port, err := net.SplitHostPort(entry)
		if err != nil {
			host = strings.Trim(entry, "[]")
		}
		hosts, ports = append(hosts, host), append(ports, cmp.Or(port, "5432"))
	}
	lists := url.Values{"host": {strings.Join(hosts, ",")}, "port": {strings.Join(ports, ",")}}
	return match[1] + cmp.Or(match[3], "/") + "?" + lists.Encode() + "&" + match[4]
}

// connectError is any failure to get a connection. During a failover, that includes finding only standbys.
type connectError struct{ error }

func (e connectError) Unwrap() error { return e.error }
