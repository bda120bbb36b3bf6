hanoi_test(rules)
hanoi_test(strategy)
hanoi_test(distance)
hanoi_test(tree)
