<?php

declare(strict_types=1);

namespace App\Orders;

final class OrderRepository
{
    /** @param array<int, Order> $orders */
    public function __construct(private array $orders)
    {
    }

    public function find(int $id): ?Order
    {
        return $this->orders[$id] ?? null;
    }

    /** @return list<Order> */
    public function sentTo(string $country): array
    {
        return array_filter($this->orders, fn (Order $order): bool => $order->country === $country);
    }

    public function reorder(int $id, string $sku): void
    {
        $this->find($id)->add($sku, 1);
        $this->find($id)->touch();
    }

    public function largest(): mixed
    {
        return max([0, ...array_map(fn (Order $order): mixed => $order->total, $this->orders)]);
    }
}
