package analysis

import (
	"fmt"
	"strings"
)

// Mixture warns that the page's times come from several builds or machines. It is empty if they do not.
func (p *Page) Mixture() string {
	builds, machines := map[string]bool{}, map[string]bool{}
	for _, origin := range p.Provenance {
		builds[origin.Build] = true
		machines[fmt.Sprint(origin.CPU, origin.Cores, origin.OS)] = true
	}
	var several []string
	if len(builds) > 1 {
		several = append(several, fmt.Sprintf("%d builds", len(builds)))
	}
	if len(machines) > 1 {
		several = append(several, fmt.Sprintf("%d kinds of machine", len(machines)))
	}
	if several == nil {
		return ""
	}
	return "The times on this page come from " + strings.Join(several, " and ") + ", which the foot of the page lists."
}
