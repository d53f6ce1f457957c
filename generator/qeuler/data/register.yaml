corrections: []
entries: {}
addresses: []
