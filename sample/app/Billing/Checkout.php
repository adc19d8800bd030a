<?php

declare(strict_types=1);

namespace App\Billing;

use App\Orders\Order;
use Psr\Log\LoggerInterface;

final class Checkout
{
    public function __construct(private Gateway $gateway, private LoggerInterface $logger)
    {
    }

    /**
     * Charges the customer for an order.
     *
     * The amount is captured at once, since parcels leave
     * the warehouse on the same day.
     *
     * @param Order $order an order with at least one line
     * @param int<1, max> $cents
     * @return string the gateway's reference
     */
    public function pay(Order $order, int $cents): string
    {
        return $this->gateway->charge([
            'amount' => $cents,
            'currency' => 'EUR',
            'customer' => ['id' => $order->customerId, 'email' => $order->email, 'country' => $order->country],
            'capture' => true,
        ]);
    }

    public function retry(Order $order): void
    {
        try {
            $this->pay($order, $order->total->cents);
        } catch (PaymentDeclined $declined) {
            $this->logger->warning('Order {id} was declined', ['id' => $order->id, 'reason' => $declined]);
        }
    }
}
