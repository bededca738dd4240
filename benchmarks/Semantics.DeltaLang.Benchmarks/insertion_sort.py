"""The algorithm of Workloads.InsertionSort. Prints the seconds of the best of five runs."""
import time


def swap(a, i, j):
    kept = a[i]
    a[i] = a[j]
    a[j] = kept


def sort(a):
    for i in range(1, len(a)):
        j = i
        while j > 0 and a[j] < a[j - 1]:
            swap(a, j - 1, j)
            j = j - 1


def sort_inline(a):
    for i in range(1, len(a)):
        j = i
        while j > 0 and a[j] < a[j - 1]:
            kept = a[j - 1]
            a[j - 1] = a[j]
            a[j] = kept
            j = j - 1


def seconds(algorithm):
    a = list(range(2000, 0, -1))
    start = time.process_time()
    algorithm(a)
    elapsed = time.process_time() - start
    assert a == list(range(1, 2001))
    return elapsed


print(min(seconds(sort) for _ in range(5)), min(seconds(sort_inline) for _ in range(5)))
