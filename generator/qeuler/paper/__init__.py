"""The paper as data, and the machine checks of its formulas."""
