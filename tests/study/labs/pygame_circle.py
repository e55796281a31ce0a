"""pygame: Bresenham's circle, with a helper for the eight octants."""
import pygame

pygame.init()
screen = pygame.display.set_mode((400, 400))
WHITE = (255, 255, 255)


def plot8(xc, yc, x, y):
    for px, py in ((x, y), (y, x)):
        screen.set_at((xc + px, yc + py), WHITE)
        screen.set_at((xc - px, yc + py), WHITE)
        screen.set_at((xc + px, yc - py), WHITE)
        screen.set_at((xc - px, yc - py), WHITE)


def bresenham_circle(xc, yc, r):
    x = 0
    y = r
    d = 3 - 2 * r
    while x <= y:
        plot8(xc, yc, x, y)
        if d < 0:
            d = d + 4 * x + 6
        else:
            d = d + 4 * (x - y) + 10
            y -= 1
        x += 1


bresenham_circle(200, 200, 80)
pygame.display.flip()
